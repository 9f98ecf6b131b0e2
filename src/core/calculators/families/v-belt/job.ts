import type { SharedInputs } from './inputs';
import { MOTORS, type Motor } from './motors';
import { sectionFromChart, type SectionChart } from './sectionChart';
import { dutyOf, serviceFactorFor, type Duty } from './serviceFactor';

/** What the drive has to do, before any belt is chosen. */
export interface Job {
  /** With the standard motor's power, speed and shaft in place of empty ones. */
  inputs: SharedInputs & { driverSpeed: number };
  motor?: Motor;
  /** The motor's power or, with none given, what the drive can carry. */
  power: number;
  /** The wanted speed or, with none given, that of the given pulleys. */
  drivenSpeed: number;
  duty: Duty;
  startingTorque: 'normal' | 'high';
  hoursPerDay: number;
  hoursUpTo: number;
  serviceFactor: number;
  /** A margin on top of the service factor; 1 unless the method asks for one. */
  designFactor: number;
  designPower: number;
  /** The small pulley is on the driven shaft. */
  speedUp: boolean;
  fasterSpeed: number;
  wantedRatio: number;
  chartSection: string;
}

/** What a finished drive says of the inputs that were left out. */
export interface StandIns {
  /** What its belts are rated for together, W. */
  designPower: number;
  drivenSpeed: number;
}

export function jobOf(
  given: SharedInputs & { designFactor?: number },
  chart: SectionChart,
  ownFactor?: number,
  standIns?: StandIns,
): Job {
  const motor = MOTORS.get(given.motor ?? '');
  const inputs = {
    ...given,
    power: given.power ?? motor?.power,
    // The fields demand a speed or a motor, and a wanted speed or both pulleys.
    driverSpeed: given.driverSpeed ?? (motor as Motor).speed,
    driverShaft: given.driverShaft ?? motor?.iec?.shaft,
  };
  const {
    driverSpeed,
    smallDiameter = 1,
    largeDiameter = 1,
    startingTorque = 'normal',
    hoursPerDay = 8,
  } = inputs;
  const drivenSpeed =
    inputs.drivenSpeed ?? standIns?.drivenSpeed ?? (driverSpeed * smallDiameter) / largeDiameter;
  const rated = standIns?.designPower ?? 0;
  const duty = inputs.duty ?? dutyOf(inputs.machine, inputs.power ?? rated);
  const { factor, hoursUpTo } = serviceFactorFor(duty, startingTorque, hoursPerDay);
  const serviceFactor = ownFactor ?? factor;
  const { designFactor = 1 } = given;
  const power = inputs.power ?? rated / (serviceFactor * designFactor);
  const designPower = serviceFactor * designFactor * power;
  const fasterSpeed = Math.max(driverSpeed, drivenSpeed);
  return {
    inputs,
    motor,
    power,
    drivenSpeed,
    duty,
    startingTorque,
    hoursPerDay,
    hoursUpTo,
    serviceFactor,
    designFactor,
    designPower,
    speedUp: inputs.drivenSpeed !== undefined && drivenSpeed > driverSpeed,
    fasterSpeed,
    wantedRatio: fasterSpeed / Math.min(driverSpeed, drivenSpeed),
    chartSection: sectionFromChart(chart, designPower, fasterSpeed),
  };
}
