import { atMost } from '../../../quantity/compare';
import { at, bandUpTo } from '../../../tables/lookup';
import { duties, hoursUpTo } from '../../../tables/service-factors.json';

export const DUTIES = ['light', 'medium', 'heavy', 'veryHeavy'] as const;
export type Duty = (typeof DUTIES)[number];

/** The machines that the service factor table names. It has presses under two duties; the heavier is safer. */
export const MACHINES = {
  light: ['fan', 'blower', 'agitator', 'centrifugalPump', 'centrifugalCompressor', 'lightConveyor'],
  medium: [
    'printingMachine',
    'doughMixer',
    'machineTool',
    'lineShaft',
    'multiPiston',
    'washingMachine',
    'punch',
    'generator',
    'heavyConveyor',
    'screen',
  ],
  heavy: [
    'displacementBlower',
    'brickMachine',
    'hammerMill',
    'sawmill',
    'singlePiston',
    'press',
    'bucketConveyor',
    'sprayer',
    'exciter',
  ],
  veryHeavy: ['hoist', 'calender', 'crusher', 'ballMill'],
} as const;

export type Machine = (typeof MACHINES)[Duty][number];
export const MACHINE_NAMES: Machine[] = DUTIES.flatMap((duty) => MACHINES[duty]);

/** Above this power, W, fans and pumps count as medium duty. */
const LIGHT_FAN_POWER = 7500;

export function dutyOf(machine: Machine | undefined, power: number): Duty {
  if ((machine === 'fan' || machine === 'centrifugalPump') && !atMost(power, LIGHT_FAN_POWER))
    return 'medium';
  return DUTIES.find((duty) => MACHINES[duty].some((name) => name === machine)) ?? 'light';
}

export function serviceFactorFor(
  duty: Duty,
  torque: 'normal' | 'high',
  hours: number,
): { factor: number; hoursUpTo: number } {
  const band = bandUpTo(hoursUpTo, hours);
  return { factor: at(duties[duty][torque], band), hoursUpTo: at(hoursUpTo, band) };
}
