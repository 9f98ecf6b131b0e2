import { fromSi, toSi } from '../../quantity/units';
import { at, bandUpTo, between, extrapolate, interpolate, type Interpolation } from '../../tables/lookup';
import { interpolateGrid } from '../families/duty/grid';
import type { Profile } from './profiles';

/** How the belt runs on the small pulley. SI, with speeds in rev/s. */
export interface Running {
  teeth: number;
  teethInMesh: number;
  meshFactor: number;
  length: number;
  speed: number;
  beltSpeed: number;
}

/** What a belt of any width carries. Powers in W, widths in m. */
export interface Rating {
  method: 'trapezoidal' | 'htd' | 'polyurethane' | 'own';
  /** At the reference width, with six or more teeth in mesh. */
  basic?: number;
  lengthFactor?: number;
  /** The look-up across speed: of the HTD rating in W, or of the tooth force in N/cm. */
  bySpeed?: Interpolation;
  /** Polyurethane: N per m of width on one tooth, running and at rest, and the teeth that count. */
  teeth?: { force: number; restForce: number; counted: number };
  widthFactorAt?(width: number): number | undefined;
  /** Undefined for a width outside the table. */
  powerAt(width: number): number | undefined;
  widthFor?(power: number): number;
}

const WIDTH_EXPONENT = 1.14;
const MOST_TEETH_COUNTED = 12;

/** MXL to XXH: (K_m (b/b₀)^1.14 T_a − (b/b₀) m v²) v. GB/T 11362, the ISO 5295 method. */
function trapezoidalRating(
  row: NonNullable<Profile['trapezoidal']>,
  { meshFactor, beltSpeed }: Running,
  own?: number,
): Rating {
  const reference = toSi(row.referenceWidthMm, 'mm');
  // A maker's rating has the centrifugal loss taken off already.
  const [gross, loss] = own ? [own, 0] : [row.allowableTensionN * beltSpeed, row.kgPerM * beltSpeed ** 3];
  const widthFactorAt = (width: number): number => (width / reference) ** WIDTH_EXPONENT;
  return {
    method: 'trapezoidal',
    basic: Math.max(0, gross - loss),
    widthFactorAt,
    powerAt: (width) => Math.max(0, meshFactor * widthFactorAt(width) * gross - (width / reference) * loss),
    widthFor(power) {
      // Each round shrinks the error in the logarithm by 1/1.14 or more.
      let share = 1;
      for (let round = 0; round < 200; round++)
        share = ((power + share * loss) / (meshFactor * gross)) ** (1 / WIDTH_EXPONENT);
      return share * reference;
    },
  };
}

/** 2M to 14M: Optibelt's table × its width, length and mesh factors. Under its lowest speed the rating goes with speed. */
function htdRating(row: NonNullable<Profile['htd']>, running: Running, own?: number): Rating | undefined {
  const [rpm, lowest] = [fromSi(running.speed, 'rpm'), at(row.rpm, 0)];
  const listed = interpolateGrid([row.rpm, Math.max(rpm, lowest)], [row.teeth, running.teeth], row.ratingW);
  const bySpeed = listed && rpm < lowest ? between(rpm, 0, 0, lowest, listed.y) : listed;
  const basic = own ?? bySpeed?.y;
  if (basic === undefined) return undefined;
  const lengthFactor = at(row.lengthFactor, bandUpTo(row.lengthUpToMm, fromSi(running.length, 'mm')));
  const reference = basic * lengthFactor * running.meshFactor;
  const widthFactorAt = (width: number): number | undefined =>
    interpolate(row.widthsMm, row.widthFactor, fromSi(width, 'mm'))?.y;
  return {
    method: 'htd',
    basic,
    lengthFactor,
    bySpeed,
    widthFactorAt,
    powerAt(width) {
      const factor = widthFactorAt(width);
      return factor && factor * reference;
    },
    widthFor: (power) =>
      toSi(extrapolate([0, ...row.widthFactor], [0, ...row.widthsMm], power / reference).y, 'mm'),
  };
}

/** T and AT: tooth force × teeth in mesh, up to 12, × width × belt speed. Mulco; endless cast belts with steel cords. */
function polyurethaneRating(row: NonNullable<Profile['polyurethane']>, running: Running): Rating | undefined {
  const bySpeed = interpolate(row.rpm, row.toothForceNPerCm, fromSi(running.speed, 'rpm'));
  const counted = Math.min(running.teethInMesh, MOST_TEETH_COUNTED);
  if (!bySpeed || counted === 0) return undefined;
  const perWidth = 100 * bySpeed.y * counted * running.beltSpeed;
  return {
    method: 'polyurethane',
    bySpeed,
    teeth: { force: 100 * bySpeed.y, restForce: 100 * at(row.toothForceNPerCm, 0), counted },
    powerAt: (width) => perWidth * width,
    widthFor: (power) => power / perWidth,
  };
}

/** The user's rating of a profile that has no reference width: it is for the belt as wide as it is. */
const ownRating = (basic: number, meshFactor: number): Rating => ({
  method: 'own',
  basic,
  powerAt: () => basic * meshFactor,
});

/** Undefined for a profile with no rating, and outside its table. `own` replaces the basic rating. */
export function ratingOf(
  { htd, trapezoidal, polyurethane }: Profile,
  running: Running,
  own?: number,
): Rating | undefined {
  if (htd) return htdRating(htd, running, own);
  if (trapezoidal) return trapezoidalRating(trapezoidal, running, own);
  if (own) return ownRating(own, running.meshFactor);
  return polyurethane && polyurethaneRating(polyurethane, running);
}
