import { toSi } from '../../../quantity/units';
import {
  coggedMass,
  conversions,
  doubleSided,
  leastPulley,
  sizes,
  thickness,
} from '../../../tables/belt-markings.json';
import { COGGED_NAMES, coggedSizes } from '../sections/coggedSizes';
import { metricSizes, SECTION_NAMES as METRIC_NAMES } from '../sections/metricSizes';
import { NARROW_NAMES, narrowSizes } from '../sections/narrowInchSizes';

/** Any V-belt section that a marking can name. Metres; a figure that no table gives is missing. */
export interface BeltSection {
  name: string;
  /** The same section without cogs: B for BX, SPZ for XPZ. */
  plain: string;
  topWidth: number;
  height?: number;
  /** kg/m. */
  mass?: number;
  /** A maker's smallest pulley. */
  leastPulley?: number;
  /** Datum less inside length, and outside less inside length. */
  insideToDatum?: number;
  insideToOutside?: number;
  /** From a pulley's rim down to the line on which the belt's length is counted. */
  pitchOffset: number;
  /** Its pulleys are listed by outside diameter. */
  byOutside: boolean;
}

export type BySection<T> = Partial<Record<string, T>>;
type Figures = BySection<(number | null)[]>;

export const mm = (value: number | null | undefined): number | undefined =>
  typeof value === 'number' ? toSi(value, 'mm') : undefined;

export { SECTION_NAMES } from './names';

/** The metric section in whose grooves a belt runs, where that is not its own. */
const GROOVES: BySection<string> = {
  ...{ '3L': 'Z', '4L': 'A', '5L': 'B', AV10: 'SPZ', AV13: 'SPA', AA: 'A', BB: 'B', CC: 'C', DD: 'D' },
  ...{ '8.5x8': 'SPZ', '11x10': 'SPA', '14x10': 'B', '14x13': 'SPB', '19x12.5': 'C' },
};

const among = <Name extends string>(names: Name[], name: string): Name | undefined =>
  names.find((each) => each === name);

function sizesOf(name: string, plain: string): Pick<BeltSection, 'topWidth' | 'height' | 'mass'> {
  const [cogged, narrow, metric] = [
    among(COGGED_NAMES, name),
    among(NARROW_NAMES, name),
    among(METRIC_NAMES, plain),
  ];
  const designed = cogged
    ? coggedSizes(cogged)
    : narrow
      ? narrowSizes(narrow)
      : metric && metricSizes(metric);
  if (designed) {
    const { topWidth, height, mass } = designed;
    return { topWidth, height, mass: (coggedMass as BySection<number>)[name] ?? mass };
  }
  const [topWidth, height, mass] = (sizes as Figures)[name] ?? [];
  return { topWidth: mm(topWidth) ?? 0, height: mm(height), mass: mass ?? undefined };
}

function describe(name: string): BeltSection {
  const plain = name.replace(/^XP/, 'SP').replace(/X$/, '');
  const [below, above] = ((conversions as Figures)[plain] ?? []).map(mm);
  const groove = among(METRIC_NAMES, GROOVES[plain] ?? plain);
  return {
    name,
    plain,
    ...sizesOf(name, plain),
    leastPulley: mm((leastPulley as BySection<number>)[name]),
    insideToDatum: below,
    insideToOutside: below && above ? below + above : mm((thickness as BySection<number>)[name]),
    // Without a standard groove, the belt's back is taken as level with the rim.
    pitchOffset: groove ? metricSizes(groove).pulley(1).groove.aboveDatum : (above ?? 0) / (2 * Math.PI),
    byOutside: !!among(NARROW_NAMES, name) || name in doubleSided,
  };
}

const described: BySection<BeltSection> = {};

/** One of `SECTION_NAMES`; the same object each time. */
export const sectionNamed = (name: string): BeltSection => (described[name] ??= describe(name));
