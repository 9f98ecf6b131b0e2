import { atMost } from '../../../quantity/compare';
import type { Duty, Machine } from '../v-belt/serviceFactor';

export type BeltKind = 'timing' | 'ribbed';

/** Timing and ribbed class, counted from 1: the one that names the machine, or the nearest heavier one. */
export const CLASSES: Record<Machine | Duty, [timing: number, ribbed: number]> = {
  light: [3, 1],
  medium: [5, 2],
  heavy: [7, 3],
  veryHeavy: [8, 4],
  fan: [6, 1],
  blower: [8, 1],
  agitator: [4, 1],
  centrifugalPump: [6, 1],
  centrifugalCompressor: [5, 1],
  lightConveyor: [3, 1],
  printingMachine: [4, 2],
  doughMixer: [5, 2],
  machineTool: [5, 2],
  lineShaft: [5, 2],
  multiPiston: [7, 3],
  washingMachine: [4, 2],
  punch: [6, 2],
  generator: [6, 2],
  heavyConveyor: [6, 3],
  screen: [5, 3],
  displacementBlower: [8, 3],
  brickMachine: [8, 3],
  hammerMill: [7, 4],
  sawmill: [7, 3],
  singlePiston: [8, 3],
  press: [7, 2],
  bucketConveyor: [7, 3],
  sprayer: [7, 3],
  exciter: [7, 3],
  hoist: [6, 4],
  calender: [6, 4],
  crusher: [8, 4],
  ballMill: [8, 4],
};

/** Above this power, W, a fan is in the second class of ribbed belts. */
const SMALL_FAN_POWER = 7500;

export function classOf(kind: BeltKind, load: Machine | Duty, power: number): number {
  if (kind === 'timing') return CLASSES[load][0];
  return load === 'fan' && !atMost(power, SMALL_FAN_POWER) ? 2 : CLASSES[load][1];
}

/** The row of the chain table for each duty. */
export const SHOCKS = { light: 'smooth', medium: 'moderate', heavy: 'moderate', veryHeavy: 'heavy' } as const;
