import { roundTo } from '../dice';
import type { ProblemKind } from '../kind';
import { centresOfLength, drawPulleys, halved, smallWrap, spanAngle } from './common';

const shared = {
  topic: 'length',
  calculator: 'belt-length',
  fixed: { measured: 'as-entered' },
  keys: {
    d: 'driverDiameter',
    D: 'drivenDiameter',
    C: 'centreDistance',
    L: 'length',
    θ: 'smallWrap',
    L_s: 'span',
  },
} as const;

const CROSSED_ANGLE = 'asin((D + d)/(2*C))';

export const LENGTH: ProblemKind[] = [
  {
    ...shared,
    id: 'open-length',
    figure: 'open',
    draw(dice) {
      const [d, D] = drawPulleys(dice, 100, 280);
      return { d: `${d} mm`, D: `${D} mm`, C: `${dice.times(d + D, 1, 2, 50)} mm` };
    },
    questions: [
      smallWrap('d', 'D'),
      { symbol: 'L_s', name: 'span', first: [spanAngle('d', 'D')], formula: 'C*cos(α)' },
      {
        symbol: 'L',
        name: 'length',
        first: [['α', '(π - θ)/2', 'angle']],
        formula: '2*L_s + π*(D + d)/2 + α*(D - d)',
        slips: { 'radius-for-diameter': halved('d', 'D'), 'degrees-for-radians': { α: 'α*180/π' } },
      },
    ],
  },
  {
    ...shared,
    id: 'crossed-length',
    figure: 'crossed',
    fixed: { ...shared.fixed, layout: 'crossed' },
    draw(dice) {
      const [d, D] = drawPulleys(dice, 125, 315);
      return { d: `${d} mm`, D: `${D} mm`, C: `${dice.times(d + D, 1.8, 3.2, 100)} mm` };
    },
    questions: [
      {
        symbol: 'θ',
        name: 'eachWrap',
        first: [['α', CROSSED_ANGLE, 'angle']],
        formula: 'π + 2*α',
        slips: { 'open-for-crossed': 'π - 2*asin((D - d)/(2*C))', 'radius-for-diameter': halved('d', 'D') },
      },
      { symbol: 'L_s', name: 'span', first: [['α', CROSSED_ANGLE, 'angle']], formula: 'C*cos(α)' },
      {
        symbol: 'L',
        name: 'length',
        formula: '2*L_s + θ*(D + d)/2',
        slips: { 'radius-for-diameter': halved('d', 'D'), 'degrees-for-radians': { θ: 'θ*180/π' } },
      },
    ],
  },
  {
    ...shared,
    id: 'centre-distance',
    figure: 'open',
    draw(dice) {
      const [d, D] = drawPulleys(dice, 90, 250);
      const length = roundTo((d + D) * dice.between(3.6, 5.4, 0.1), 50);
      return { d: `${d} mm`, D: `${D} mm`, L: `${length} mm` };
    },
    questions: [centresOfLength, smallWrap('d', 'D')],
  },
];
