import { q } from '../../quantity/quantity';
import { pairsFor } from '../../search/candidates';
import { listedCatalogue } from '../../search/listed';
import { say } from '../../worksheet/message';
import { FLAT_DIAMETERS, flatEntries, hasRoom, POLYAMIDE_TYPES } from '../families/friction/flatParts';
import calculator from '.';
import type { Solution } from './solve';

export const catalogue = listedCatalogue<Solution>({
  calculator,
  sectionNames: POLYAMIDE_TYPES,
  parts: ['material', 'thickness', 'width', 'driverDiameter', 'drivenDiameter'],
  candidates: (need) =>
    pairsFor(need, FLAT_DIAMETERS).flatMap((pair) =>
      need.distances
        .filter((each) => hasRoom(pair, each))
        .map((each) => flatEntries(need.section, pair, each)),
    ),
  summary({ inputs, loop, small, width, running, drivenSpeed = 0 }) {
    const large = loop?.large ?? small;
    const material = POLYAMIDE_TYPES.includes(inputs.material)
      ? inputs.material
      : say(`options.material.${inputs.material}`);
    return {
      section: inputs.material,
      name: [
        say('alternatives.flatBelt', { material, width: q(width, 'length') }),
        say('alternatives.pulleys', { small: q(small, 'length'), large: q(large, 'length') }),
      ],
      smallDiameter: small,
      largeDiameter: large,
      centreDistance: loop?.centreDistance ?? 0,
      width,
      shaftLoad: running?.tensions.shaftLoad ?? 0,
      drivenSpeed,
    };
  },
});
