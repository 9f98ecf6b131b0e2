import { roundTo } from '../dice';
import type { ProblemKind, Question } from '../kind';
import { beltSpeed, MOTOR_SPEEDS, withRatio } from './common';

/** Wheels are numbered as in textbooks: 1 drives 2 on the first step, 3 drives 4 on the second, 5 drives 6. */
const shared = {
  topic: 'stepPulleys',
  calculator: 'step-pulleys',
  figure: 'steps',
  keys: {
    n_1: 'driverSpeed',
    C: 'centreDistance',
    d_1: 'driverDiameters.0',
    d_3: 'driverDiameters.1',
    d_5: 'driverDiameters.2',
    d_2: 'drivenDiameters.0',
    d_4: 'drivenDiameters.1',
    d_6: 'drivenDiameters.2',
    n_2: 'drivenSpeeds.0',
    n_4: 'drivenSpeeds.1',
    n_6: 'drivenSpeeds.2',
    v: 'beltSpeeds.2',
  },
} as const;

function stepSpeed(number: number): Question {
  const [driver, driven] = [`d_${2 * number - 1}`, `d_${2 * number}`];
  return withRatio(
    { symbol: `n_${2 * number}`, name: 'stepSpeed', number, formula: `n_1*${driver}/${driven}` },
    `n_1*${driven}/${driver}`,
  );
}

/** A crossed belt keeps its length while the sum of the two diameters stays the same. */
function stepDiameters(number: number): Question[] {
  const [driver, driven, speed] = [`d_${2 * number - 1}`, `d_${2 * number}`, `n_${2 * number}`];
  return [
    withRatio(
      { symbol: driver, name: 'stepDriver', number, formula: `(d_1 + d_2)/(1 + n_1/${speed})` },
      `(d_1 + d_2)/(1 + ${speed}/n_1)`,
    ),
    { symbol: driven, name: 'stepDriven', number, formula: `d_1 + d_2 - ${driver}` },
  ];
}

export const STEP_PULLEYS: ProblemKind[] = [
  {
    ...shared,
    id: 'step-speeds',
    draw(dice) {
      const [least, rise] = [dice.between(60, 100, 5), dice.between(20, 40, 5)];
      const most = least + 2 * rise + dice.between(10, 30, 10);
      return {
        n_1: `${dice.pick(MOTOR_SPEEDS)} rpm`,
        C: `${dice.between(400, 600, 50)} mm`,
        d_1: `${least} mm`,
        d_3: `${least + rise} mm`,
        d_5: `${least + 2 * rise} mm`,
        d_2: `${most} mm`,
        d_4: `${most - rise} mm`,
        d_6: `${most - 2 * rise} mm`,
      };
    },
    questions: [stepSpeed(1), stepSpeed(2), stepSpeed(3), { ...beltSpeed('d_5'), name: 'topBeltSpeed' }],
  },
  {
    ...shared,
    id: 'cone-pulleys',
    fixed: { find: 'diameters', layout: 'crossed' },
    keys: { ...shared.keys, d_1: 'firstDriverDiameter' },
    draw(dice) {
      const speed = dice.between(200, 400, 20);
      const slowest = dice.times(speed, 0.35, 0.5, 10);
      const rise = dice.between(1.4, 1.7, 0.1);
      return {
        n_1: `${speed} rpm`,
        C: `${dice.between(2000, 3000, 250)} mm`,
        d_1: `${dice.between(120, 200, 10)} mm`,
        n_2: `${slowest} rpm`,
        n_4: `${roundTo(slowest * rise, 10)} rpm`,
        n_6: `${roundTo(slowest * rise * rise * 1.25, 10)} rpm`,
      };
    },
    questions: [
      withRatio({ symbol: 'd_2', name: 'stepDriven', number: 1, formula: 'd_1*n_1/n_2' }, 'd_1*n_2/n_1'),
      ...stepDiameters(2),
      ...stepDiameters(3),
    ],
  },
];
