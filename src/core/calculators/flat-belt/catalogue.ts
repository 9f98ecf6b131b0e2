import { atMost } from '../../quantity/compare';
import { q, written } from '../../quantity/quantity';
import { pairsFor } from '../../search/candidates';
import { listedCatalogue } from '../../search/listed';
import { say } from '../../worksheet/message';
import calculator from '.';
import { isPolyamide } from './inputs';
import { DIAMETERS, hasRoom, POLYAMIDE_TYPES } from './pick';
import type { Solution } from './solve';

export const catalogue = listedCatalogue<Solution>({
  calculator,
  sectionNames: POLYAMIDE_TYPES,
  parts: ['material', 'thickness', 'width', 'driverDiameter', 'drivenDiameter'],
  candidates: (need) =>
    pairsFor(need, DIAMETERS).flatMap((pair) =>
      need.distances
        .filter((each) => hasRoom(pair, each))
        .map((each) => ({
          material: need.section,
          driverDiameter: written(pair[0], 'mm'),
          drivenDiameter: written(pair[1], 'mm'),
          centreDistance: written(each, 'mm'),
        })),
    ),
  // Any pulley passes if the belt is made wide enough.
  isPractical: ({ width, smallDiameter }) => atMost(width, smallDiameter),
  summary({ inputs, loop, small, width, running, drivenSpeed = 0 }) {
    const large = loop?.large ?? small;
    const material = isPolyamide(inputs.material)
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
