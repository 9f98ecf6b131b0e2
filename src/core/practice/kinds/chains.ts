import type { Dice } from '../dice';
import type { Data, ProblemKind } from '../kind';
import { ratioAndSpeed } from './common';

const shared = {
  topic: 'chains',
  calculator: 'roller-chain',
  figure: 'chain',
  fixed: { strands: 1, serviceFactor: 1 },
  keys: {
    P: 'power',
    n_1: 'driverSpeed',
    n_2: 'drivenSpeed',
    z_1: 'driverTeeth',
    z_2: 'drivenTeeth',
    C_0: 'centreDistance',
    p: 'pitch',
    i: 'ratio',
    d_1: 'driverDiameter',
    X_0: 'linksNeeded',
    X: 'links',
    C: 'centreDistance',
    v: 'chainSpeed',
    F: 'pull',
    F_B: 'breakingLoad',
    S: 'safetyFactor',
  },
} as const;

/** Chains with their pitch, mm, and a power that they carry on 17 teeth at 300 rpm, kW. */
const SIZES = [
  { chain: '08B', pitch: 12.7, power: 1.1 },
  { chain: '10B', pitch: 15.875, power: 1.8 },
  { chain: '12B', pitch: 19.05, power: 2.7 },
  { chain: '16B', pitch: 25.4, power: 7 },
];

function drawDrive(dice: Dice): Data {
  const { chain, pitch, power } = dice.pick(SIZES);
  const z_1 = dice.between(17, 25, 2);
  const speed = dice.between(200, 500, 50);
  return {
    chain,
    P: `${dice.times((power * z_1 * speed) / (17 * 300), 0.7, 0.9, power < 2 ? 0.1 : 0.5)} kW`,
    n_1: `${speed} rpm`,
    z_1,
    z_2: dice.pick([38, 45, 57, 76]),
    C_0: `${dice.times(pitch, 32, 48, 50)} mm`,
  };
}

export const CHAINS: ProblemKind[] = [
  {
    ...shared,
    id: 'chain-links',
    draw: drawDrive,
    stated: ['p'],
    questions: [
      {
        symbol: 'd_1',
        name: 'pitchDiameter',
        formula: 'p/sin(π/z_1)',
        slips: { 'degrees-for-radians': 'p/sin(180/z_1)', 'radius-for-diameter': 'p/sin(π/z_1)/2' },
      },
      {
        symbol: 'X_0',
        name: 'linksNeeded',
        first: [['k', '((z_2 - z_1)/(2*π))^2']],
        formula: '2*C_0/p + (z_1 + z_2)/2 + k*p/C_0',
      },
      {
        symbol: 'X',
        name: 'links',
        formula: '2*ceil(X_0/2)',
        exact: true,
        slips: { 'links-rounded-down': '2*floor(X_0/2)', 'odd-links': '2*ceil(X_0/2) - 1' },
      },
      {
        symbol: 'C',
        name: 'centreDistance',
        first: [
          ['k', '((z_2 - z_1)/(2*π))^2'],
          ['a', 'X - (z_1 + z_2)/2'],
        ],
        formula: 'p/4*(a + sqrt(a^2 - 8*k))',
      },
    ],
  },
  {
    ...shared,
    id: 'chain-pull',
    draw: drawDrive,
    stated: ['p', 'F_B'],
    questions: [
      ...ratioAndSpeed('z_1', 'z_2'),
      {
        symbol: 'v',
        name: 'chainSpeed',
        formula: 'z_1*p*n_1',
        slips: { 'rpm-not-divided': { n_1: '60*n_1' } },
      },
      { symbol: 'F', name: 'chainPull', formula: 'P/v' },
      {
        symbol: 'S',
        name: 'safetyFactor',
        formula: 'F_B/F',
        slips: { 'ratio-upside-down': 'F/F_B', thousand: 'F_B/F/1000' },
      },
    ],
  },
];
