import { at, nearestIndex } from '../../tables/lookup';
import type { Dice } from '../dice';
import type { Data, ProblemKind, Question } from '../kind';
import {
  centresOfLength,
  beltSpeed,
  designPower,
  drawPulleys,
  halved,
  MOTOR_SPEEDS,
  ratioAndSpeed,
  smallWrap,
} from './common';
import { arcFactor, serviceFactor, stockLength } from './vBeltTables';

const keys = {
  P: 'power',
  n_1: 'driverSpeed',
  n_2: 'drivenSpeed',
  d: 'smallDiameter',
  D: 'largeDiameter',
  i: 'ratio',
  v: 'beltSpeed',
  L_0: 'trialLength',
  L: 'length',
  C: 'centreDistance',
  θ: 'smallWrap',
  K_s: 'serviceFactor',
  P_d: 'designPower',
  P_b: 'basicRating',
  K_θ: 'arcFactor',
  K_L: 'lengthFactor',
  P_r: 'ratingPerBelt',
  z_0: 'beltsNeeded',
  z: 'beltCount',
  m: 'beltMass',
  T: 'staticTension',
  N_s: 'staticShaftLoad',
};

const metric = { topic: 'vBelts', calculator: 'metric-v-belt', figure: 'open', units: 'si', keys } as const;

/** For each section: the least and greatest small pulley, mm, and motors that need several belts, kW. */
const SECTIONS = {
  SPZ: { least: 100, most: 140, powers: [5.5, 7.5] },
  SPA: { least: 140, most: 180, powers: [11, 15] },
  SPB: { least: 180, most: 250, powers: [18.5, 22, 30] },
};

/** Lengths that all three are made in, mm. */
const LENGTHS = [1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550];

function drawDrive(dice: Dice, sections: (keyof typeof SECTIONS)[]): { data: Data; sum: number } {
  const section = dice.pick(sections);
  const { least, most, powers } = SECTIONS[section];
  const [d, D] = drawPulleys(dice, least, most);
  const [P, n_1] = [`${dice.pick(powers)} kW`, `${dice.pick(MOTOR_SPEEDS)} rpm`];
  return { data: { section, P, n_1, d: `${d} mm`, D: `${D} mm` }, sum: d + D };
}

function drawWithBelt(dice: Dice): Data {
  const { data, sum } = drawDrive(dice, ['SPZ', 'SPA', 'SPB']);
  return { ...data, L: `${at(LENGTHS, nearestIndex(LENGTHS, dice.times(sum, 3.6, 4.8, 1)))} mm` };
}

const beltCount: Question[] = [
  { symbol: 'P_r', name: 'ratingPerBelt', formula: 'P_b*K_θ*K_L' },
  {
    symbol: 'z_0',
    name: 'beltsNeeded',
    formula: 'P_d/P_r',
    slips: { 'no-service-factor': 'P/P_r', 'ratio-upside-down': 'P_r/P_d' },
  },
  {
    symbol: 'z',
    name: 'beltCount',
    formula: 'ceil(z_0)',
    exact: true,
    slips: { 'belts-rounded-down': 'floor(z_0)' },
  },
];

export const V_BELTS: ProblemKind[] = [
  {
    ...metric,
    id: 'v-belt-count',
    fixed: { startingTorque: 'normal' },
    keys: { ...keys, hours: 'hoursPerDay' },
    draw(dice) {
      const duty = dice.pick(['light', 'medium', 'heavy']);
      // A short day of light duty has a factor of 1, which would hide a student's leaving it out.
      const hours = dice.pick(duty === 'light' ? [12, 14, 18, 20] : [6, 8, 12, 14, 18, 20]);
      return { ...drawWithBelt(dice), duty, hours };
    },
    stated: ['C', 'P_b', 'K_L'],
    questions: [serviceFactor, designPower, arcFactor, ...beltCount],
  },
  {
    ...metric,
    id: 'v-belt-layout',
    keys: { ...keys, C_0: 'centreDistance' },
    draw(dice) {
      const { data, sum } = drawDrive(dice, ['SPZ', 'SPB']);
      return { ...data, C_0: `${dice.times(sum, 1.4, 1.8, 50)} mm` };
    },
    questions: [
      ...ratioAndSpeed('d', 'D'),
      beltSpeed('d'),
      {
        symbol: 'L_0',
        name: 'trialLength',
        formula: '2*C_0 + π*(D + d)/2 + (D - d)^2/(4*C_0)',
        slips: { 'radius-for-diameter': halved('d', 'D') },
      },
      stockLength,
      centresOfLength,
      smallWrap('d', 'D'),
    ],
  },
  {
    ...metric,
    id: 'v-belt-tension',
    draw: (dice) => ({ ...drawWithBelt(dice), K_s: dice.between(1.1, 1.3, 0.1) }),
    stated: ['C', 'z', 'K_θ', 'm'],
    questions: [
      designPower,
      beltSpeed('d'),
      smallWrap('d', 'D'),
      {
        symbol: 'T',
        name: 'staticTension',
        quoted: true,
        formula: '(2.02 - K_θ)*P_d/(2*K_θ*z*v) + m*v^2',
        slips: { 'no-centrifugal': { m: '0' }, 'one-belt': { z: '1' } },
      },
      {
        symbol: 'N_s',
        name: 'staticShaftLoad',
        formula: '2*T*z*sin(θ/2)',
        slips: { 'one-belt': { z: '1' }, 'degrees-for-radians': { θ: 'θ*180/π' } },
      },
    ],
  },
  {
    topic: 'vBelts',
    id: 'inch-belt-count',
    calculator: 'inch-v-belt',
    figure: 'open',
    units: 'us',
    keys,
    draw(dice) {
      const { section, least, powers, sizes } = dice.pick([
        { section: 'A', least: 4.4, powers: [5, 7.5], sizes: [60, 68, 75, 80] },
        { section: 'B', least: 5.6, powers: [10, 15], sizes: [75, 81, 90, 105] },
      ]);
      const d = dice.between(least, least + 1, 0.2);
      return {
        designation: `${section}${dice.pick(sizes)}`,
        P: `${dice.pick(powers)} hp`,
        n_1: `${dice.pick([1160, 1750])} rpm`,
        d: `${d} in`,
        D: `${dice.times(d, 1.6, 2.6, 1)} in`,
        K_s: dice.between(1.1, 1.4, 0.1),
      };
    },
    stated: ['C', 'P_b', 'K_L'],
    questions: [designPower, arcFactor, ...beltCount],
  },
];
