import { maybe, tension } from '../../calculators/conveyor/amounts';
import { examples } from '../../calculators/conveyor/examples';
import { totalPowerOf } from '../../calculators/conveyor/report';
import type { Solution } from '../../calculators/conveyor/solve';
import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import { linesWith, type Step } from '../../worksheet/step';
import { defineCourse, type StandardSteps } from '../course';
import { beyondCourse, renamedSteps } from '../steps';
import { byWeight, reworked, UNITS } from './parts/weights';
import { layoutSteps, takeUpStep } from './parts/layouts';
import { MEANINGS } from './parts/meanings';
import { resistanceSteps } from './parts/resistances';
import { SYMBOLS, valuesOf, withOwnLetters } from './parts/symbols';

/** The handbook adds this share of the power for the losses between motor and pulley. */
const DRIVE_LOSS = 0.05;

/** The handbook has no formulas for two drives that stand apart, so the walk round the loop gives the tensions. */
function apartSteps(standard: StandardSteps): Step[] {
  const factors = standard.take('results.wrapFactor');
  return [
    ...factors.slice(0, 1),
    ...renamedSteps(factors.slice(1), { C_w: 'C_WS', θ: 'θ_2' }),
    ...standard.take('steps.grip', 'steps.sag', 'steps.loadCases', 'steps.walk', 'steps.point'),
  ];
}

/** Section 4-5. */
function takeUpSteps(solution: Solution, standard: StandardSteps): Step[] {
  const { inputs } = solution.conveyor;
  const lines = byWeight({
    ...valuesOf(solution),
    W_g: maybe(solution.takeUp.counterweight, 'mass'),
    W_f: tension(inputs.takeUpFriction),
    W_p: tension(inputs.takeUpWeight),
    R: inputs.takeUpAdvantage,
  });
  return [
    ...(solution.drives.length > 1 ? [] : [takeUpStep(solution)]),
    ...reworked(standard.take('results.counterweight'), () => lines('W_g = (2*T + W_f - W_p)/R')),
    ...standard.take('results.restTension', 'results.takeUpTravel'),
  ];
}

/** Section 4-6. */
function motionSteps(solution: Solution, standard: StandardSteps): Step[] {
  const { conveyor, belt, rating, motion } = solution;
  const lines = linesWith({
    ...valuesOf(solution),
    A: maybe(rating?.startAllowance, 'share'),
    F_a: maybe(motion.startForce, 'largeForce'),
    t: maybe(motion.minStartTime, 'time'),
    E: q((motion.movingMass * conveyor.inputs.beltSpeed ** 2) / 2, 'N*m'),
    t_c: maybe(motion.coast?.time, 'time'),
    s_c: maybe(motion.coast?.distance, 'distance'),
  });
  const start = ['F_a = A*b*T_n*n - T_max', ...(motion.minStartTime ? ['t = M*V/(F_a*[60])'] : [])];
  const coast = ['E = M*V^2/(2*[3600])', 't_c = 2*E/(V*T_e)', 's_c = V*t_c/2'];
  standard.take('steps.ratedTension');
  return [
    ...standard.take('results.movingMass'),
    ...standard
      .take('results.minStartTime')
      .map((step) => (belt.ratedTension ? { ...step, lines: lines(...start) } : step)),
    ...standard
      .take('results.coastTime')
      .map((step) => (motion.coast ? { ...step, lines: lines(...coast) } : step)),
  ];
}

/** Section 4-7. Its sum is for a motor that drives, not one that brakes. */
function powerSteps(solution: Solution, standard: StandardSteps): Step[] {
  const { conveyor, power, motion } = solution;
  const { beltPower, feedPower, runningPower } = at(power.cases, 0);
  const [motor, ...steps] = standard.take(
    'results.motorRating',
    'results.runningPower',
    'results.totalPower',
  );
  if (runningPower < 0 || !motor) return [...steps, ...(motor ? [motor] : [])];
  const { efficiency, startTime } = conveyor.inputs;
  const total = totalPowerOf(solution) ?? runningPower;
  const lines = linesWith({
    ...valuesOf(solution),
    t_a: maybe(startTime, 'time'),
    P_1: q(beltPower, 'power'),
    P_2: maybe(motion.start?.power, 'power'),
    P_f: q(feedPower, 'power'),
    P_a: q(total - beltPower - feedPower - (motion.start?.power ?? 0), 'power'),
    P_t: q(total, 'power'),
    P: q(runningPower, 'power'),
  });
  const parts = motion.start ? 'P_1 + P_2 + P_f' : 'P_1 + P_f';
  const loss = same(1 / efficiency - 1, DRIVE_LOSS) ? DRIVE_LOSS : '(1/η - 1)';
  return [
    { name: say('results.beltPower'), lines: lines('P_1 = [0.16344]*T_e*V') },
    ...(motion.start
      ? [
          {
            name: say('results.startPower'),
            lines: lines('P_2 = M*V^2/(2*t_a*[3600])'),
            course: say('conveyorBook.startPower'),
          },
        ]
      : []),
    { name: say('results.feedPower'), lines: lines('P_f = [7.716]/[100000]*Q_t*(V^2 - V_m^2)') },
    { name: say('conveyorBook.driveLoss'), lines: lines(`P_a = ${loss}*(${parts})`) },
    motion.start
      ? { name: say('results.totalPower'), lines: lines('P_t = P_1 + P_2 + P_f + P_a') }
      : {
          name: say('results.runningPower'),
          text: say('conveyorBook.noStart'),
          lines: lines('P = P_1 + P_f + P_a'),
        },
    { ...motor, lines: motion.start && lines('P = (P_1 + P_f)/η') },
  ];
}

export default defineCourse<Solution>({
  symbols: SYMBOLS,
  meanings: MEANINGS,
  keys: {
    skirtDepth: 'h_s',
    wrap: ({ dualDrive }) => (dualDrive ? 'θ_1' : 'θ'),
    secondWrap: 'θ_2',
    plies: 'n',
    beltThickness: 't_belt',
    takeUpTravel: 's_T',
    requiredStrength: 'k',
    driveDistance: 'L_d',
    takeUpDistance: 'L_u',
    pointDistance: 'L_x',
    carryPointTension: 'T_cx',
    returnPointTension: 'T_rx',
    takeUpAdvantage: 'R',
    startAllowance: 'A',
    startTime: 't_a',
  },
  covers: ({ conveyor }) => conveyor.inputs.method === 'cema-classic',
  units: UNITS,
  // Formula 7 allows a sag of up to 3 %.
  defaults: { method: 'cema-classic', sag: '3 %' },
  asks: ['beltSpeed', 'beltWidth', 'beltMass', 'plies', 'idler', 'carrySpacing', 'wrap'],
  examples: examples.filter(({ inputs }) => inputs.method === 'cema-classic'),
  steps(solution, standard) {
    const { beltWidth, beltSpeed } = solution.conveyor.given;
    return withOwnLetters([
      ...(beltWidth && beltSpeed ? [] : standard.take('groups.size')),
      ...resistanceSteps(solution, standard),
      ...(solution.drives.length > 1 ? apartSteps(standard) : layoutSteps(solution, standard)),
      ...standard.take('results.safetyFactor', 'results.requiredStrength'),
      ...takeUpSteps(solution, standard),
      ...motionSteps(solution, standard),
      ...powerSteps(solution, standard),
      // The remarks on the load cases and the walk have gone to the handbook's own steps.
      ...beyondCourse(standard.rest()).map((step) =>
        ['steps.loadCases', 'steps.walk'].includes(step.name.key) ? { ...step, course: undefined } : step,
      ),
    ]);
  },
});
