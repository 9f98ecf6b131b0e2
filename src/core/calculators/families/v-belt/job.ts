import type { SharedInputs } from './inputs';
import { sectionFromChart, type SectionChart } from './sectionChart';
import { dutyOf, serviceFactorFor, type Duty } from './serviceFactor';

/** What the drive has to do, before any belt is chosen. */
export interface Job {
  inputs: SharedInputs;
  duty: Duty;
  startingTorque: 'normal' | 'high';
  hoursPerDay: number;
  hoursUpTo: number;
  serviceFactor: number;
  designPower: number;
  /** The small pulley is on the driven shaft. */
  speedUp: boolean;
  fasterSpeed: number;
  wantedRatio: number;
  chartSection: string;
}

export function jobOf(inputs: SharedInputs, chart: SectionChart, ownFactor?: number): Job {
  const { power, driverSpeed, drivenSpeed, startingTorque = 'normal', hoursPerDay = 8 } = inputs;
  const duty = inputs.duty ?? dutyOf(inputs.machine, power);
  const { factor, hoursUpTo } = serviceFactorFor(duty, startingTorque, hoursPerDay);
  const serviceFactor = ownFactor ?? factor;
  const designPower = serviceFactor * power;
  const fasterSpeed = Math.max(driverSpeed, drivenSpeed);
  return {
    inputs,
    duty,
    startingTorque,
    hoursPerDay,
    hoursUpTo,
    serviceFactor,
    designPower,
    speedUp: drivenSpeed > driverSpeed,
    fasterSpeed,
    wantedRatio: fasterSpeed / Math.min(driverSpeed, drivenSpeed),
    chartSection: sectionFromChart(chart, designPower, fasterSpeed),
  };
}
