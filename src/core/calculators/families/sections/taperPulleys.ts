import { atLeast, atMost, isWhole } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import { bushes, grooves, maxRimSpeed, oneMaker, pulleys } from '../../../tables/taper-pulleys.json';
import type { StockPulley } from '../v-belt/method';

type ByDiameter<T> = Partial<Record<string, Partial<Record<number, T[]>>>>;

/** Z to C run in the grooves of SPZ to SPC. */
const grooveOf = (profile: string): string => (profile.length === 1 ? `SP${profile}` : profile);

export const hasTaperPulleys = (profile: string): boolean => grooveOf(profile) in pulleys;

/** The stock taper-bush pulley of a datum diameter, m, for so many belts. None is made with 7 or 9 grooves. */
export function taperPulley(
  profile: string,
  datum: number,
  belts: number,
  shaft?: number,
): StockPulley | undefined {
  const mm = fromSi(datum, 'mm');
  const [groove, size] = [grooveOf(profile), Math.round(mm)];
  const column = grooves.findIndex((count) => count >= belts);
  const [count, bush] = [grooves[column], (pulleys as ByDiameter<number | null>)[groove]?.[size]?.[column]];
  if (!isWhole(mm) || !count || !bush) return undefined;
  const [least = 0, most = 0, shallowFrom] = bushes[`${bush}` as keyof typeof bushes].map((bore) =>
    toSi(bore, 'mm'),
  );
  return {
    bush: `${bush}`,
    grooves: count,
    bores: [least, most],
    fits: shaft === undefined || (atLeast(shaft, least) && atMost(shaft, most)),
    shallowKeyway: !!shaft && !!shallowFrom && atLeast(shaft, shallowFrom),
    oneMaker: (oneMaker as ByDiameter<number>)[groove]?.[size]?.includes(count) ?? false,
    maxSpeed: maxRimSpeed,
  };
}
