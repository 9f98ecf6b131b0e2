import { runningLength } from '../families/markings/belt';
import type { BeltSection } from '../families/markings/sections';
import { stockOf } from '../families/markings/stock';
import { SECTIONS, type Section as Listed } from '../families/sections/stock';

export { nearestBelt, SECTIONS, type StockBelt } from '../families/sections/stock';

/** One of `SECTIONS`, or another that only a marking can name. */
export type Section = Omit<Listed, 'name' | 'height' | 'leastDiameter'> &
  Partial<Pick<Listed, 'height' | 'leastDiameter'>> & { name: string };

export const listedSection = ({ plain }: BeltSection): Section | undefined =>
  Object.values(SECTIONS).find(({ name }) => name === plain);

export const sectionOf = (section: BeltSection): Section =>
  listedSection(section) ?? {
    ...section,
    narrow: false,
    leastDiameter: section.leastPulley,
    belts: stockOf(section).map((belt) => ({
      name: belt.name,
      length: runningLength(belt),
      system: belt.system,
    })),
  };
