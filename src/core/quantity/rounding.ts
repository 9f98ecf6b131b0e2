import { roundDown, roundUp } from './compare';
import { fromSi, kindOf, tidy, toSi, type Kind, type Unit } from './units';

interface Precision {
  /** Significant digits. The whole part is kept, unless `coarse`. */
  digits: number;
  /** Rounds the whole part too: 1031 N is 1030 N. */
  coarse?: boolean;
  /** The finest step worth showing, in SI. */
  step?: number;
  /** Rounds one way only. */
  round?: (value: number) => number;
}

/** Every digit that a size or an input can have. */
export const EXACT_DIGITS = 6;

/** Figures whose use asks for another precision than their kind has. */
const USES = {
  /** The centre distance of a friction drive, and other tape measurements. */
  tape: { digits: EXACT_DIGITS, step: 0.001 },
  /** The centre distance of a toothed drive. */
  toothedCentres: { digits: EXACT_DIGITS, step: 0.0001 },
  /** A pitch or outside diameter to be machined. */
  machined: { digits: EXACT_DIGITS, step: 0.00001 },
  /** A belt's width or height. */
  calliper: { digits: 3, step: 0.0001 },
  deflection: { digits: 3, step: 0.0005 },
  /** The force of a deflection test, which often ends within four digits by chance: 150 N/16. */
  testForce: { digits: 3 },
  /** A force read on a luggage scale: to 0.1 kgf. */
  scale: { digits: 3, step: 1 },
  slope: { digits: 3, step: toSi(0.1, 'deg') },
  /** The length or height of a conveyor or an elevator. */
  route: { digits: 3 },
  /** A take-up's travel or a stopping distance. */
  travel: { digits: 2, step: 0.01 },
  /** A least or greatest value that advice asks for: it still holds when typed in as shown. */
  minimum: { digits: 3, coarse: true, round: roundUp },
  maximum: { digits: 3, coarse: true, round: roundDown },
  /** A fatigue life, and one that is known only to exceed this figure. */
  life: { digits: 2, coarse: true },
  moreThan: { digits: 3, coarse: true, round: roundDown },
  /** A standard size, such as a pitch of 15.875 mm. */
  exact: { digits: EXACT_DIGITS },
} satisfies Record<string, Precision>;

export type Use = keyof typeof USES;

const LOAD: Precision = { digits: 3, coarse: true };

const KINDS: Partial<Record<Kind, Precision>> = {
  length: { digits: 4, step: 0.0001 },
  angle: { digits: 2, step: toSi(0.1, 'deg') },
  share: { digits: 3, step: 0.001 },
  force: LOAD,
  linearForce: LOAD,
  mass: LOAD,
  torque: LOAD,
  massFlow: LOAD,
};

const decadeOf = (value: number): number => 10 ** Math.floor(Math.log10(value) + 1e-9);

/** The nearest of 1, 2 and 5 times a power of ten, so that 1 mm becomes 0.05 in. */
function roundedStep(step: number): number {
  const decade = decadeOf(step);
  const size = step / decade;
  return decade * (size < 1.5 ? 1 : size < 3.2 ? 2 : size < 7 ? 5 : 10);
}

/** A length finer than this is read from a calliper's decimals, not from a rule's marks, m. */
const FINEST_MARK = 0.0005;

/** The step in `unit`. Steps of 0.005 in would show 100 mm as 3.935 in, with a last digit that looks exact. */
function stepIn(step: number, unit: Unit): number {
  const size = fromSi(step, unit);
  return kindOf(unit) === 'length' && step < FINEST_MARK ? decadeOf(size) : roundedStep(size);
}

/** A value in `unit`, with no more digits than its use. Steps, files and the command line do not come here. */
export function roundForUse(value: number, unit: Unit, use?: Use): number {
  // A value that ends within four digits is an input or a table's, such as 22.5° or 9.525 mm.
  if (!use && unit !== '%' && Number(value.toPrecision(4)) === value) return value;
  const precision: Precision = use ? USES[use] : (KINDS[kindOf(unit)] ?? { digits: 3 });
  const { digits, coarse, step, round = Math.round } = precision;
  if (value === 0 || !Number.isFinite(value)) return value;
  const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
  const grain = Math.max(coarse ? lastDigit : Math.min(1, lastDigit), step ? stepIn(step, unit) : 0);
  return tidy(Math.sign(value) * round(Math.abs(value) / grain) * grain) + 0;
}
