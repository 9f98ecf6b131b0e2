import { written } from '../../quantity/quantity';
import { lengthsFor, pairsFor } from '../../search/candidates';
import { listedCatalogue } from '../../search/listed';
import calculator from '.';
import { beltName, pulleysName } from './report';
import { pitchDiameter, RATED_SECTIONS, SECTIONS, type SectionName } from './sections';
import type { Solution } from './solve';

export const catalogue = listedCatalogue<Solution>({
  calculator,
  sectionNames: RATED_SECTIONS.map(({ name }) => name),
  parts: ['section', 'driverDiameter', 'drivenDiameter', 'length', 'ribs'],
  candidates(need) {
    const section = SECTIONS[need.section as SectionName];
    const { name, diameters, lengths } = section;
    return pairsFor(need, diameters, diameters, (size) => pitchDiameter(section, size)).flatMap(
      ([driver, driven]) =>
        lengthsFor(need, driver, driven, lengths).map((length) => ({
          section: name,
          driverDiameter: written(driver, 'mm'),
          drivenDiameter: written(driven, 'mm'),
          length: written(length, 'mm'),
        })),
    );
  },
  summary: (solution) => ({
    section: solution.section.name,
    name: [beltName(solution), pulleysName(solution)],
    smallDiameter: solution.loop.small,
    largeDiameter: solution.loop.large,
    centreDistance: solution.loop.centreDistance,
    width: solution.belt?.width ?? 0,
    shaftLoad: solution.forces?.shaftLoad ?? 0,
    drivenSpeed: solution.speeds?.driven ?? 0,
  }),
});
