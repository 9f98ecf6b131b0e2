import { fromSi, toSi } from '../../quantity/units';
import { allowablePressure, frictionFactor, leastSafety, lubrication } from '../../tables/chain-ratings.json';
import { at, bandUpTo, interpolate, nearestIndex } from '../../tables/lookup';
import { interpolateGrid } from '../families/duty/grid';

/** An axis, and a value held at its edges. */
const held = (axis: number[], value: number): [number[], number] => [
  axis,
  Math.min(Math.max(value, at(axis, 0)), at(axis, -1)),
];

/** The least safety factor against breaking, by pitch in m and the small sprocket's speed in rev/s, where listed. */
export function leastSafetyOf(pitch: number, speed: number): number | undefined {
  const { pitchUpToMm, rpm, factor } = leastSafety;
  const row = factor[bandUpTo(pitchUpToMm, fromSi(pitch, 'mm'))];
  return row && interpolate(rpm, row, Math.max(fromSi(speed, 'rpm'), at(rpm, 0)))?.y;
}

/** The table's joint pressure, Pa, by chain speed in m/s. Undefined where it advises against the drive. */
export function tablePressureOf(chainSpeed: number, smallTeeth: number): number | undefined {
  const { chainSpeedMPerS: speeds, teeth, mpa } = allowablePressure;
  const found = interpolateGrid(
    [speeds, Math.max(chainSpeed, at(speeds, 0))],
    [teeth, Math.min(smallTeeth, at(teeth, -1))],
    mpa,
  );
  return found && toSi(found.y, 'MPa');
}

/** By the centre distance in pitches, and the ratio as large over small. */
export function frictionFactorOf(pitches: number, ratio: number): number {
  const { centresInPitches, ratio: ratios, factor } = frictionFactor;
  return interpolateGrid(held(centresInPitches, pitches), held(ratios, ratio), factor)?.y ?? 1;
}

export interface Lubrication {
  method: 'drip' | 'bath' | 'stream';
  /** Chain speeds, m/s. */
  dripUpTo: number;
  bathUpTo: number;
}

/** From Shigley's table 17-20, at the nearest pitch. */
export function lubricationOf(pitch: number, chainSpeed: number): Lubrication {
  const row = nearestIndex(lubrication.pitchMm, fromSi(pitch, 'mm'));
  const [dripUpTo, bathUpTo] = [at(lubrication.dripUpToMPerS, row), at(lubrication.bathUpToMPerS, row)];
  const method = at(['drip', 'bath', 'stream'] as const, bandUpTo([dripUpTo, bathUpTo, null], chainSpeed));
  return { method, dripUpTo, bathUpTo };
}
