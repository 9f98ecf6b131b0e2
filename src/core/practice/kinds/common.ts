import type { Dice } from '../dice';
import type { Question, SideLine } from '../kind';

// Released seeds pick from these lists, so they never change. They are not read from the tables, which may.

/** Preferred diameters, mm: the R20 series. */
export const DIAMETERS = [
  80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
  1000,
];

/** Full-load speeds of six- and four-pole motors at 50 Hz, rpm. */
export const MOTOR_SPEEDS = [940, 960, 980, 1420, 1440, 1450, 1470];

/** Two preferred diameters, mm: the small one from `least` to `most`, the large one 1.6 to 2.8 times as big. */
export function drawPulleys(dice: Dice, least: number, most: number): [small: number, large: number] {
  const small = dice.pick(DIAMETERS.filter((size) => size >= least && size <= most));
  return [small, dice.pick(DIAMETERS.filter((size) => size >= 1.55 * small && size <= 2.85 * small))];
}

/** The angle between a span of an open belt and the line of centres. */
export const spanAngle = (small: string, large: string): SideLine => [
  'α',
  `asin((${large} - ${small})/(2*C))`,
  'angle',
];

export const halved = (...diameters: string[]): Record<string, string> =>
  Object.fromEntries(diameters.map((symbol) => [symbol, `${symbol}/2`]));

export const smallWrap = (small: string, large: string): Question => ({
  symbol: 'θ',
  name: 'smallWrap',
  first: [spanAngle(small, large)],
  formula: 'π - 2*α',
  slips: { 'wrong-wrap': 'π + 2*α', 'radius-for-diameter': halved(small, large) },
});

export const beltSpeed = (diameter: string): Question => ({
  symbol: 'v',
  name: 'beltSpeed',
  formula: `π*${diameter}*n_1`,
  slips: { 'rpm-not-divided': { n_1: '60*n_1' }, 'radius-for-diameter': halved(diameter) },
});

export const tensionRatio = (friction = 'μ'): Question => ({
  symbol: 'E',
  name: 'tensionRatio',
  formula: `exp(${friction}*θ)`,
  slips: { 'degrees-for-radians': { θ: 'θ*180/π' } },
});

/** Where there are two pulleys, the wrong one's wrap can be taken. */
export const tensionRatioOfPair: Question = {
  ...tensionRatio(),
  slips: { ...tensionRatio().slips, 'wrong-wrap': { θ: '2*π - θ' } },
};

export const designPower: Question = {
  symbol: 'P_d',
  name: 'designPower',
  formula: 'K_s*P',
  slips: { 'no-service-factor': 'P' },
};

/** A question whose formula is a ratio, or has one in it, that can be turned over. */
export const withRatio = (question: Question, upsideDown: string): Question => ({
  ...question,
  slips: { 'ratio-upside-down': upsideDown, ...question.slips },
});

/** The ratio of a driven wheel's size to its driver's, and the speed that it gives. */
export const ratioAndSpeed = (driver: string, driven: string): Question[] => [
  withRatio({ symbol: 'i', name: 'ratio', formula: `${driven}/${driver}` }, `${driver}/${driven}`),
  withRatio({ symbol: 'n_2', name: 'drivenSpeed', formula: 'n_1/i' }, 'n_1*i'),
];

/** The centres that a belt of length L gives on pulleys d and D. */
export const centresOfLength: Question = {
  symbol: 'C',
  name: 'centreDistance',
  first: [['K', 'L - π*(D + d)/2', 'length']],
  formula: '(K + sqrt(K^2 - 2*(D - d)^2))/4',
  slips: { 'radius-for-diameter': halved('d', 'D') },
};
