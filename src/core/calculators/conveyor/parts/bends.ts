/** Vertical curves and transitions, where a troughed belt's edges and centre take paths of different lengths. In SI. */
import { fromSi, GRAVITY } from '../../../quantity/units';
import { transition as table } from '../../../tables/conveyor-components.json';
import { bandUpTo } from '../../../tables/lookup';
import type { CarcassKind } from '../beltOrder';
import type { Inputs } from '../inputs';

/** Goodyear: any strip of the belt may reach this share of the rated tension. */
export const OVER_RATED = 1.15;
/** The tops of the ranges in the DTII(A) handbook. */
export const LIFT_OFF = 1.5;
export const CONVEX_RULE = { fabric: 42, steelCord: 167 };

export interface Trough {
  kind: CarcassKind;
  width: number;
  angle: number;
  /** The width on one side roll, its share of the belt's, and the height of its edge. */
  side: number;
  share: number;
  depth: number;
  /** Per width of belt. */
  rated: number;
  modulus: number;
}

export function troughOf(belt: Omit<Trough, 'side' | 'share' | 'depth'>, centreRoll: number): Trough {
  const side = (belt.width - centreRoll) / 2;
  return { ...belt, side, share: side / belt.width, depth: side * Math.sin(belt.angle) };
}

/** The highest and lowest tension per width at a place. */
export interface Extremes {
  high: number;
  low: number;
}

export interface Radii {
  byHandbook: number;
  /** Our own rules: strain varies with height about the section's centroid. Left out where no radius works. */
  strain?: { byStress: number; bySlack: number };
}

export function radiiOf(trough: Trough, concave: boolean, { high, low }: Extremes, beltMass: number): Radii {
  const { kind, width, angle, share, depth, rated, modulus } = trough;
  const spare = OVER_RATED * rated - high;
  const stretched = concave ? share : 1 - share;
  return {
    byHandbook: concave
      ? (LIFT_OFF * high * width) / (GRAVITY * beltMass)
      : CONVEX_RULE[kind] * width * Math.sin(angle),
    strain:
      spare > 0 && low > 0
        ? {
            byStress: (stretched * modulus * depth) / spare,
            bySlack: ((1 - stretched) * modulus * depth) / low,
          }
        : undefined,
  };
}

export interface Transition extends Extremes {
  /** CEMA's length over width; left out above 45°. */
  ratio?: number;
  byCema?: number;
  /** DIN's length over the edge's height above the pulley, and that height. */
  dinFactor: number;
  edgeHeight: number;
  byDin: number;
  /** Keeps the edge within its limit and the centre taut. Left out, with `length`, where no length does. */
  byStress?: number;
  length?: number;
}

/** Steel cords spread the stretch over this many trough depths beyond the transition. */
export const CORD_SPREAD = 90;

const spreadOf = ({ kind, depth }: Trough): number => (kind === 'steelCord' ? CORD_SPREAD * depth : 0);
const offsetSquared = ({ side, angle }: Trough): number => 2 * side ** 2 * (1 - Math.cos(angle));

/** How much more tension per width the edge has than the centre, with the pulley not raised. DIN 22101. */
export const edgeExcess = (trough: Trough, length: number): number =>
  (trough.modulus * (Math.sqrt(length ** 2 + offsetSquared(trough)) - length)) / (length + spreadOf(trough));

/** The length at which `edgeExcess` falls to what both limits allow. */
function lengthByStress(trough: Trough, { high, low }: Extremes): number | undefined {
  const { rated, share, modulus } = trough;
  const strain = Math.min((OVER_RATED * rated - high) / (1 - share), low / share) / modulus;
  if (strain <= 0) return undefined;
  const spread = strain * spreadOf(trough);
  const [a, b] = [strain * (2 + strain), (1 + strain) * spread];
  return Math.max(0, (Math.sqrt(b ** 2 + a * (offsetSquared(trough) - spread ** 2)) - b) / a);
}

export function transitionOf(trough: Trough, form: Inputs['transition'], extremes: Extremes): Transition {
  const { kind, width, angle, depth, rated } = trough;
  const ratios =
    table.lengthOverWidthByTroughThenTension[form][kind][bandUpTo(table.troughDeg, fromSi(angle, 'deg'))];
  const ratio = ratios?.[bandUpTo(table.ratedTensionUpToPercent, (100 * extremes.high) / rated)];
  const byCema = ratio && ratio * width;
  // A half trough raises the pulley by half the depth, of which DIN credits a third.
  const edgeHeight = form === 'halfTrough' ? (2 * depth) / 3 : depth;
  const dinFactor = table.dinLengthOverEdgeHeight[kind];
  const byDin = dinFactor * edgeHeight;
  const byStress = lengthByStress(trough, extremes);
  const length = byStress === undefined ? undefined : Math.max(byCema ?? 0, byDin, byStress);
  return { ...extremes, ratio, byCema, dinFactor, edgeHeight, byDin, byStress, length };
}
