import type { Entries } from '../../../../design/design';
import { atLeast, atMost, same } from '../../../../quantity/compare';
import type { Unit } from '../../../../quantity/units';
import type { Calculator } from '../../../../worksheet/calculator';
import type { Problem } from '../../../../worksheet/findings';
import { speedsOf, type Drive } from '../drive';
import type { SharedInputs } from '../inputs';
import type { Job } from '../job';
import type { Method, Pulley, Section } from '../method';
import type { VBeltSolution } from '../solve';

/** The standard parts of one V-belt calculator. */
export interface Stock<Inputs extends SharedInputs = SharedInputs> {
  calculator: Calculator<VBeltSolution>;
  /** The unit that its lengths are written in. */
  unit: Unit;
  sectionNames: readonly string[];
  /** The grooves that a pulley may be cut for. */
  profiles: readonly string[];
  /** The sections that are searched unless the user chooses some, and that a fix may turn to. */
  usualSections(inputs: Inputs): readonly string[];
  /** Large pulleys have no standard sizes, those sold by outside diameter aside. */
  madeToRatio: boolean;
  /** The method with every section, whichever the inputs name. */
  method(inputs: Inputs): Method | Problem;
  entriesOf(drive: Drive): Entries;
}

export interface Pair {
  small: Pulley;
  large: Pulley;
}

export const hasSize = (diameters: number[], diameter: number): boolean =>
  diameters.some((each) => same(each, diameter));

/** The standard pulleys, and one of each other size. */
const withPulleys = (standard: Pulley[], others: Pulley[]): Pulley[] =>
  others.reduce(
    (all, other) => (all.some(({ datum }) => same(datum, other.datum)) ? all : [...all, other]),
    standard,
  );

export const isMadeToRatio = (stock: Stock, section: Section): boolean =>
  stock.madeToRatio && !section.byOutside;

/** The large pulleys that can be bought to go with a small one. */
export const largeDiameters = (stock: Stock, job: Job, section: Section, small: Pulley): number[] =>
  isMadeToRatio(stock, section) ? [section.partner(small, job.wantedRatio).datum] : section.smallDiameters;

/** A section's pairs of pulleys, standard or of the `extra` diameters, that come near enough to the speed. */
export function pairsOf(
  stock: Stock,
  job: Job,
  section: Section,
  extra: number[],
  maxSpeedError: number,
): Pair[] {
  const pulleysOf = (diameters: number[]): Pulley[] => diameters.map((diameter) => section.pulley(diameter));
  const others = pulleysOf(extra);
  const smalls = withPulleys(pulleysOf(section.smallDiameters), others);
  const pairs: Pair[] = [];
  for (const small of smalls) {
    const larges = isMadeToRatio(stock, section)
      ? withPulleys(pulleysOf(largeDiameters(stock, job, section, small)), others)
      : smalls;
    const ideal = small.pitch * job.wantedRatio;
    for (const large of larges) {
      // Twice the error allowed is a safe first sieve, whichever pulley drives.
      if (maxSpeedError < 0.5 && Math.abs(large.pitch / ideal - 1) > 2 * maxSpeedError + 1e-6) continue;
      const error = Math.abs(speedsOf(job, small, large).speedError);
      if (atLeast(large.datum, small.datum) && atMost(error, maxSpeedError)) pairs.push({ small, large });
    }
  }
  return pairs;
}

/** The section with its rating for this pair looked up once, since it is the same for every belt. */
export function ratedFor(job: Job, section: Section, { small, large }: Pair): Section & { power: number } {
  const { smallSpeed, ratio } = speedsOf(job, small, large);
  const rating = section.rate(small, smallSpeed, ratio);
  return { ...section, rate: () => rating, power: rating?.power ?? 0 };
}
