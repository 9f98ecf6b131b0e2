import type { ProblemKind, Question } from '../kind';
import { drawPulleys, MOTOR_SPEEDS, withRatio } from './common';

const shared = { topic: 'speeds', calculator: 'speed-train' } as const;
const keys = { n_1: 'inputSpeed', d_1: 'stages.0.driver', d_2: 'stages.0.driven', i: 'ratio', P_1: 'power' };

const POWERS = [1.5, 2.2, 3, 4, 5.5, 7.5];

const torque = (shaft: number, power: string, name: Question['name']): Question => ({
  symbol: `T_${shaft}`,
  name,
  formula: `${power}/(2*π*n_${shaft})`,
  slips: { 'rpm-not-divided': { [`n_${shaft}`]: `60*n_${shaft}` } },
});

export const SPEEDS: ProblemKind[] = [
  {
    ...shared,
    id: 'driven-speed',
    figure: 'open',
    keys: { ...keys, s: 'stages.0.slip', n_2: 'outputSpeed', T_1: 'torques.0' },
    draw(dice) {
      const [small, large] = drawPulleys(dice, 80, 200);
      return {
        P_1: `${dice.pick(POWERS)} kW`,
        n_1: `${dice.pick(MOTOR_SPEEDS)} rpm`,
        d_1: `${small} mm`,
        d_2: `${large} mm`,
        s: `${dice.between(2, 4, 0.5)} %`,
      };
    },
    questions: [
      {
        symbol: 'n_2',
        name: 'drivenSpeed',
        formula: 'n_1*d_1/d_2*(1 - s)',
        slips: { 'ratio-upside-down': { d_1: 'd_2', d_2: 'd_1' }, 'no-belt-slip': { s: '0' } },
      },
      withRatio({ symbol: 'i', name: 'ratio', formula: 'n_1/n_2' }, 'n_2/n_1'),
      torque(1, 'P_1', 'driverTorque'),
    ],
  },
  {
    ...shared,
    id: 'pulley-size',
    figure: 'open',
    keys: { ...keys, n_2: 'outputSpeed', d_2: 'solvedSize', T_2: 'torques.1', η_1: 'stages.0.efficiency' },
    draw(dice) {
      const speed = dice.pick(MOTOR_SPEEDS);
      return {
        P_1: `${dice.pick(POWERS)} kW`,
        n_1: `${speed} rpm`,
        n_2: `${dice.times(speed, 0.3, 0.7, 20)} rpm`,
        d_1: `${dice.between(80, 160, 10)} mm`,
        η_1: dice.between(0.92, 0.96, 0.01),
      };
    },
    questions: [
      withRatio({ symbol: 'i', name: 'ratio', formula: 'n_1/n_2' }, 'n_2/n_1'),
      withRatio(
        {
          symbol: 'd_2',
          name: 'drivenDiameter',
          formula: 'i*d_1',
          slips: { 'radius-for-diameter': 'i*d_1/2' },
        },
        'd_1/i',
      ),
      {
        ...torque(2, 'η_1*P_1', 'drivenTorque'),
        slips: { ...torque(2, 'η_1*P_1', 'drivenTorque').slips, 'no-efficiency': { η_1: '1' } },
      },
    ],
  },
  {
    ...shared,
    id: 'two-stages',
    figure: 'train',
    fixed: { stages: [{ kind: 'belt' }, { kind: 'gear' }] },
    keys: {
      ...keys,
      z_3: 'stages.1.driver',
      z_4: 'stages.1.driven',
      η_1: 'stages.0.efficiency',
      η_2: 'stages.1.efficiency',
      n_2: 'shaftSpeeds.1',
      n_3: 'shaftSpeeds.2',
      P_3: 'outputPower',
      T_3: 'torques.2',
    },
    draw(dice) {
      const [small, large] = drawPulleys(dice, 90, 160);
      const pinion = dice.between(17, 25, 1);
      return {
        P_1: `${dice.pick(POWERS)} kW`,
        n_1: `${dice.pick(MOTOR_SPEEDS)} rpm`,
        d_1: `${small} mm`,
        d_2: `${large} mm`,
        z_3: pinion,
        z_4: dice.times(pinion, 2, 4.5, 2),
        η_1: dice.between(0.92, 0.96, 0.01),
        η_2: dice.between(0.96, 0.98, 0.01),
      };
    },
    questions: [
      withRatio({ symbol: 'n_2', name: 'shaftSpeed', number: 2, formula: 'n_1*d_1/d_2' }, 'n_1*d_2/d_1'),
      withRatio({ symbol: 'n_3', name: 'shaftSpeed', number: 3, formula: 'n_2*z_3/z_4' }, 'n_2*z_4/z_3'),
      withRatio({ symbol: 'i', name: 'overallRatio', formula: 'n_1/n_3' }, 'n_3/n_1'),
      { symbol: 'P_3', name: 'outputPower', formula: 'P_1*η_1*η_2', slips: { 'no-efficiency': 'P_1' } },
      torque(3, 'P_3', 'outputTorque'),
    ],
  },
];
