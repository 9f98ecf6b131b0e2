import { q } from '../../quantity/quantity';
import { GRAVITY, toSi } from '../../quantity/units';
import { wrapFactor as wrapFactors } from '../../tables/conveyors.json';
import { say } from '../../worksheet/message';
import { roundTo, type Dice } from '../dice';
import type { Data, ProblemKind, Question } from '../kind';

const shared = {
  topic: 'conveyors',
  calculator: 'conveyor',
  constants: { g: q(GRAVITY, 'acceleration') },
  keys: {
    L: 'flights.0.length',
    H: 'flights.0.lift',
    Q: 'capacity',
    v: 'beltSpeed',
    B: 'beltWidth',
    W_b: 'beltMass',
    W_m: 'loadMass',
    K_x: 'idlerResistance',
    K_y: 'flexureFactor',
    F_p: 'pulleyResistance',
    F_c: 'carryFriction',
    F_r: 'returnFriction',
    F_H: 'liftForce',
    T_e: 'effectiveTension',
    P_b: 'beltPower',
    f: 'frictionFactor',
    C: 'lengthCoefficient',
    W_c: 'carryIdlerMass',
    W_r: 'returnIdlerMass',
    θ: 'wrap',
    C_w: 'wrapFactor',
    T_1: 'tightTension',
    T_2: 'slackTension',
    m: 'counterweight',
    r: 'centreRoll',
    λ: 'troughAngle',
    β: 'surchargeAngle',
    ρ: 'density',
    A: 'loadArea',
    Q_max: 'maxCapacity',
  },
} as const;

/** A slow start on gravel, which the statements need not mention: no question depends on it. */
const fixed = { material: 'gravel', scrapers: 0, carrySpacing: '1 m', sag: '3 %', startTime: '90 s' };

/** Belt widths with a centre roll (mm), a belt (kg/m), idlers (kg/m) and a load that they carry at 1 m/s (t/h). */
const SIZES = [
  { B: 650, r: 250, belt: 7, carry: 8, back: 3, load: 130 },
  { B: 800, r: 315, belt: 10, carry: 10, back: 4, load: 210 },
  { B: 1000, r: 380, belt: 13, carry: 14, back: 5, load: 340 },
  { B: 1200, r: 465, belt: 17, carry: 18, back: 6, load: 500 },
];

function drawLoad(dice: Dice): { size: (typeof SIZES)[number]; data: Data } {
  const size = dice.pick(SIZES);
  const v = dice.pick([1.25, 1.5, 1.6, 2]);
  const data = {
    B: `${size.B} mm`,
    v: `${v} m/s`,
    Q: `${dice.times(size.load * v, 0.7, 1, 20)} t/h`,
    W_b: `${size.belt + dice.between(0, 3, 1)} kg/m`,
  };
  return { size, data };
}

const loadMass: Question = {
  symbol: 'W_m',
  name: 'loadMass',
  formula: 'Q/v',
  slips: { 'tonnes-an-hour': '3.6*Q/v' },
};

const beltPower: Question = {
  symbol: 'P_b',
  name: 'beltPower',
  formula: 'T_e*v',
  slips: { 'kgf-for-newtons': 'T_e*v/g' },
};

/** The first five wraps of the table are those of a single pulley. */
const SINGLE_PULLEY = 5;

const wrapFactor: Question = {
  symbol: 'C_w',
  name: 'wrapFactor',
  exact: true,
  table: {
    hint: 'wrapFactor',
    by: ['θ'],
    open: () => ({
      extract: {
        title: say('extracts.wrapFactor'),
        rows: [
          {
            label: 'θ',
            cells: wrapFactors.wrapDeg.slice(0, SINGLE_PULLEY).map((wrap) => q(toSi(wrap, 'deg'), 'deg')),
          },
          { label: say('extracts.bare'), cells: wrapFactors.automatic.bare.slice(0, SINGLE_PULLEY) },
          { label: say('extracts.lagged'), cells: wrapFactors.automatic.lagged.slice(0, SINGLE_PULLEY) },
        ],
      },
    }),
  },
};

export const CONVEYORS: ProblemKind[] = [
  {
    ...shared,
    id: 'conveyor-power',
    figure: 'slope',
    fixed: { ...fixed, method: 'cema-classic', wrap: '210 deg' },
    draw(dice) {
      const { size, data } = drawLoad(dice);
      const length = dice.between(100, 300, 20);
      return {
        ...data,
        L: `${length} m`,
        H: `${dice.times(length, 0.04, 0.15, 2)} m`,
        K_x: `${roundTo(4.2 + size.load / 500, 0.1)} N/m`,
        K_y: dice.between(0.024, 0.032, 0.002),
        F_p: `${dice.between(400, 800, 100)} N`,
      };
    },
    questions: [
      loadMass,
      { symbol: 'F_c', name: 'carryFriction', quoted: true, formula: 'L*K_x + L*K_y*g*(W_b + W_m)' },
      { symbol: 'F_r', name: 'returnFriction', quoted: true, formula: '0.015*L*g*W_b' },
      { symbol: 'F_H', name: 'liftForce', formula: 'H*g*W_m', slips: { 'belt-lifted': 'H*g*(W_m + W_b)' } },
      { symbol: 'T_e', name: 'effectiveTension', formula: 'F_c + F_r + F_H + F_p' },
      beltPower,
    ],
  },
  {
    ...shared,
    id: 'conveyor-tensions',
    figure: 'takeUp',
    fixed: { ...fixed, method: 'iso-5048', lagged: true },
    draw(dice) {
      const { size, data } = drawLoad(dice);
      // ISO 5048 lists C at these lengths. They are long enough for grip, not sag, to set the slack tension.
      const [length, C] = dice.pick([
        [500, 1.2],
        [600, 1.17],
        [700, 1.14],
        [800, 1.12],
      ] as const);
      return {
        ...data,
        L: `${length} m`,
        C,
        f: dice.pick([0.02, 0.022, 0.025]),
        W_c: `${size.carry} kg/m`,
        W_r: `${size.back} kg/m`,
        θ: `${dice.pick([180, 200, 210, 220])} deg`,
      };
    },
    questions: [
      loadMass,
      { symbol: 'T_e', name: 'effectiveTension', quoted: true, formula: 'C*f*L*g*(W_c + W_r + 2*W_b + W_m)' },
      wrapFactor,
      { symbol: 'T_2', name: 'conveyorSlack', formula: 'C_w*T_e' },
      { symbol: 'T_1', name: 'conveyorTight', formula: 'T_e + T_2' },
      {
        symbol: 'm',
        name: 'counterweight',
        formula: '2*T_2/g',
        slips: { 'one-strand': 'T_2/g', 'kgf-for-newtons': '2*T_2' },
      },
    ],
  },
  {
    ...shared,
    id: 'conveyor-capacity',
    figure: 'trough',
    constants: { e: q(0.05, 'length') },
    fixed: { ...fixed, flights: [{ length: '100 m' }], capacity: '100 t/h' },
    draw(dice) {
      const { B, r } = dice.pick(SIZES);
      return {
        B: `${B} mm`,
        r: `${r} mm`,
        λ: `${dice.pick([20, 30, 35, 45])} deg`,
        β: `${dice.pick([15, 20, 25])} deg`,
        ρ: `${dice.between(1400, 1600, 100)} kg/m3`,
        v: `${dice.pick([1.25, 1.5, 1.6, 2])} m/s`,
      };
    },
    questions: [
      {
        symbol: 'A',
        name: 'loadArea',
        quoted: true,
        first: [
          ['b', '0.9*B - e', 'length'],
          ['x', 'r + (b - r)*cos(λ)', 'length'],
        ],
        formula: '0.25*(r + x)*(b - r)*sin(λ) + x^2*tan(β)/6',
        slips: { 'degrees-for-radians': { λ: 'λ*180/π', β: 'β*180/π' }, 'whole-width': { b: 'B' } },
      },
      { symbol: 'Q_max', name: 'maxCapacity', formula: 'A*ρ*v', slips: { 'tonnes-an-hour': 'A*ρ*v/3.6' } },
    ],
  },
];
