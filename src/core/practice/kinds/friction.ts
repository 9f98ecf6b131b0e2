import type { ProblemKind, Question } from '../kind';
import { beltSpeed, drawPulleys, MOTOR_SPEEDS, smallWrap, tensionRatio, tensionRatioOfPair } from './common';

const shared = {
  topic: 'friction',
  calculator: 'belt-tension',
  keys: {
    d_1: 'driverDiameter',
    d_2: 'drivenDiameter',
    C: 'centreDistance',
    n_1: 'driverSpeed',
    v: 'beltSpeed',
    θ: 'smallWrap',
    μ: 'friction',
    β: 'grooveAngle',
    μ_e: 'effectiveFriction',
    m: 'beltMass',
    P: 'power',
    E: 'tensionRatio',
    ΔF: 'effectivePull',
    F_1: 'tightTension',
    F_2: 'slackTension',
    F_c: 'centrifugalTension',
    v_opt: 'bestSpeed',
    P_max: 'greatestPower',
  },
} as const;

const centrifugal: Question = {
  symbol: 'F_c',
  name: 'centrifugalTension',
  formula: 'm*v^2',
  slips: { 'speed-not-squared': 'm*v' },
};

const slack: Question = {
  symbol: 'F_2',
  name: 'slackTension',
  formula: 'F_1/E',
  slips: { 'ratio-upside-down': 'F_1*E' },
};

const power: Question = {
  symbol: 'P',
  name: 'power',
  formula: '(F_1 - F_2)*v',
  slips: { 'kgf-for-newtons': '(F_1 - F_2)*v/9.80665', 'tight-side-only': 'F_1*v' },
};

export const FRICTION: ProblemKind[] = [
  {
    ...shared,
    id: 'point-of-slip',
    figure: 'wrap',
    draw: (dice) => ({
      θ: `${dice.between(140, 175, 5)} deg`,
      μ: dice.pick([0.25, 0.28, 0.3, 0.32, 0.35, 0.4]),
      v: `${dice.between(4, 9, 1)} m/s`,
      // In kgf, as a spring balance reads it, so that the change to newtons is practised.
      F_1: `${dice.between(60, 200, 10)} kgf`,
    }),
    questions: [tensionRatio(), slack, power],
  },
  {
    ...shared,
    id: 'belt-tensions',
    figure: 'open',
    draw(dice) {
      const [small, large] = drawPulleys(dice, 160, 280);
      return {
        P: `${dice.pick([4, 5.5, 7.5, 11])} kW`,
        n_1: `${dice.pick(MOTOR_SPEEDS)} rpm`,
        d_1: `${small} mm`,
        d_2: `${large} mm`,
        C: `${dice.times(small + large, 1.5, 2.2, 100)} mm`,
        μ: dice.pick([0.25, 0.3, 0.35, 0.4]),
        m: `${dice.between(0.4, 0.8, 0.05)} kg/m`,
      };
    },
    questions: [
      beltSpeed('d_1'),
      smallWrap('d_1', 'd_2'),
      tensionRatioOfPair,
      centrifugal,
      { symbol: 'ΔF', name: 'effectivePull', formula: 'P/v' },
      {
        symbol: 'F_1',
        name: 'tightTension',
        formula: 'F_c + ΔF*E/(E - 1)',
        slips: { 'no-centrifugal': { F_c: '0' } },
      },
      { symbol: 'F_2', name: 'slackTension', formula: 'F_1 - ΔF' },
    ],
  },
  {
    ...shared,
    id: 'groove-grip',
    figure: 'groove',
    draw: (dice) => ({
      d_1: `${dice.pick([100, 112, 125, 140, 160])} mm`,
      n_1: `${dice.pick([720, 940, 960, 980])} rpm`,
      θ: `${dice.between(140, 170, 5)} deg`,
      β: `${dice.pick([34, 36, 38])} deg`,
      μ: dice.pick([0.12, 0.14, 0.15, 0.16, 0.18, 0.2]),
      F_1: `${dice.between(300, 600, 50)} N`,
    }),
    questions: [
      beltSpeed('d_1'),
      {
        symbol: 'μ_e',
        name: 'effectiveFriction',
        formula: 'μ/sin(β/2)',
        slips: { 'full-groove-angle': 'μ/sin(β)', 'degrees-for-radians': { β: 'β*180/π' } },
      },
      {
        ...tensionRatio('μ_e'),
        slips: { ...tensionRatio().slips, 'full-groove-angle': { μ_e: 'μ/sin(β)' } },
      },
      slack,
      power,
    ],
  },
  {
    ...shared,
    id: 'best-speed',
    figure: 'wrap',
    draw(dice) {
      const mass = dice.between(0.6, 1.2, 0.1);
      return {
        θ: `${dice.between(150, 175, 5)} deg`,
        μ: dice.pick([0.25, 0.3, 0.35, 0.4]),
        m: `${mass} kg/m`,
        F_1: `${dice.times(mass, 1500, 2400, 100)} N`,
        v: `${dice.between(10, 16, 1)} m/s`,
      };
    },
    questions: [
      tensionRatio(),
      centrifugal,
      {
        symbol: 'P',
        name: 'power',
        formula: '(F_1 - F_c)*(1 - 1/E)*v',
        slips: { 'no-centrifugal': { F_c: '0' } },
      },
      { symbol: 'v_opt', name: 'bestSpeed', formula: 'sqrt(F_1/(3*m))' },
      {
        symbol: 'P_max',
        name: 'greatestPower',
        formula: '2/3*F_1*(1 - 1/E)*v_opt',
        slips: { 'no-centrifugal': 'F_1*(1 - 1/E)*v_opt' },
      },
    ],
  },
];
