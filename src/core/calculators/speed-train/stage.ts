import { atLeast, atMost, isWhole } from '../../quantity/compare';
import { q, type Amount } from '../../quantity/quantity';
import { invalid, problem, type Problem } from '../../worksheet/findings';
import { agrees } from '../families/friction/friction';
import { hasTeeth, SIZES, type StageInputs } from './inputs';
import type { Wheel } from './places';

export const sizeOf = ({ kind }: StageInputs, size: number): Amount =>
  hasTeeth(kind) ? size : q(size, 'length');

/** From a size as it is measured to the one that sets the speed, m: mid-thickness of a flat belt, the datum line of a V-belt. */
export const allowanceOf = ({ thickness = 0, pitchOffset = 0 }: StageInputs): number =>
  thickness - 2 * pitchOffset;

/** Input speed over output speed, slip included, from two sizes as they are measured. */
export const ratioOf = (stage: StageInputs, driver: number, driven: number): number =>
  (driven + allowanceOf(stage)) / ((driver + allowanceOf(stage)) * (1 - stage.slip));

/** From the sizes, or else as it is given. */
export const knownRatio = (stage: StageInputs): number | undefined =>
  stage.driver && stage.driven ? ratioOf(stage, stage.driver, stage.driven) : stage.ratio;

export const reversals = ({ kind, idlers }: StageInputs): number =>
  kind === 'gear' ? 1 + idlers : Number(kind === 'crossed-belt');

/** The wheel that is left out, if just one is. */
export const missingWheel = ({ driver, driven }: StageInputs): Wheel | undefined =>
  !driver === !driven ? undefined : driver ? 'driven' : 'driver';

/** The size of the missing wheel that gives a ratio. Where no real wheel does, the least and greatest ratios to be had. */
export function sizeFor(stage: StageInputs, wheel: Wheel, ratio: number): number | [number, number] {
  const toothed = hasTeeth(stage.kind);
  const allowance = allowanceOf(stage);
  const other = (stage.driver ?? stage.driven) as number;
  const factor = ratio * (1 - stage.slip);
  const size = (other + allowance) * (wheel === 'driven' ? factor : 1 / factor) - allowance;
  const [smallest, most] = toothed ? SIZES.teeth : SIZES.diameter;
  const least = smallest - Math.min(0, allowance);
  if (atLeast(size, least) && atMost(size, most)) return toothed && isWhole(size) ? Math.round(size) : size;
  return wheel === 'driven'
    ? [ratioOf(stage, other, least), ratioOf(stage, other, most)]
    : [ratioOf(stage, most, other), ratioOf(stage, least, other)];
}

export function stageProblem(stage: StageInputs, index: number): Problem | undefined {
  const { kind, slip, idlers, driver, driven, ratio, thickness, pitchOffset } = stage;
  const path = (key: string): string => `stages.${index}.${key}`;
  if (slip > 0 && hasTeeth(kind)) return invalid(path('slip'), 'problems.teethCannotSlip');
  if (idlers > 0 && kind !== 'gear') return invalid(path('idlers'), 'problems.idlersAreGears');
  if ((thickness || pitchOffset) && hasTeeth(kind))
    return invalid(path(thickness ? 'thickness' : 'pitchOffset'), 'problems.beltsOnly');
  if (thickness && pitchOffset) return invalid(path('thickness'), 'problems.flatOrV');
  const small = Math.min(driver ?? Infinity, driven ?? Infinity);
  if (pitchOffset && atMost(small, 2 * pitchOffset)) {
    return invalid(path('pitchOffset'), 'problems.offsetTooLarge', { most: q(small / 2, 'length') });
  }
  const follows = knownRatio(stage);
  if (ratio && follows && !agrees(ratio, follows)) {
    return problem('contradiction', path('ratio'), 'problems.ratioContradicts', { value: follows });
  }
}
