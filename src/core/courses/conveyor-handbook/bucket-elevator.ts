import type { Solution } from '../../calculators/bucket-elevator/solve';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { line, type Step, type Symbols } from '../../worksheet/step';
import { defineCourse, type StandardSteps } from '../course';
import { beyondCourse } from '../steps';
import { byWeight, reworked, UNITS } from './parts/weights';

/** Section 4-4-2: the greater of what hangs from the head pulley, and what its grip needs. */
function tensionSteps(solution: Solution, values: Symbols, standard: StandardSteps): Step[] {
  const { inputs, load, tensions, effectiveTension = NaN } = solution;
  if (!tensions || !load.bucketPitch || !load.loadMass) return [];
  const lines = byWeight({
    ...values,
    B_g: q((inputs.bucketMass ?? 0) + load.loadMass * load.bucketPitch, 'mass'),
    'T′_max': q(tensions.hanging + effectiveTension, 'force'),
    'T′′_max': q(tensions.grip + effectiveTension, 'force'),
  });
  const digging = load.diggingHeight > 0 ? ' + H_0*W_m' : '';
  standard.take('results.slackTension');
  return [
    ...standard.take('results.wrapFactor'),
    { name: say('conveyorBook.loadedBucket'), lines: lines('B_g = m_k + W_m*B_p') },
    ...reworked(standard.take('results.maxTension'), () =>
      lines(
        `T′_max = T_0 + B_g*H/B_p + H*W_b${digging}`,
        'T′′_max = T_e + T_e*C_w',
        'T_max = max(T′_max, T′′_max)',
      ),
    ),
    { name: say('results.slackTension'), lines: lines('T_2 = T_max - T_e') },
    ...reworked(standard.take('results.bootTension'), () => lines('T_t = T_2 - H*W_b - m_k*H/B_p')),
  ];
}

export default defineCourse<Solution>({
  symbols: {
    V: 'v',
    v: 'V',
    v_min: 'V_min',
    V_m: 'v_m',
    Q: 'Q_t',
    ρ: 'γ',
    μ: 'f',
    B: 'b',
    S: 'S_f',
    T_b: 'T_t',
    P_b: 'P_1',
    n: 'n_h',
  },
  // Beside buckets and a speed, a capacity is the one that is wanted.
  fields: { capacity: ({ load }) => (load.unknown === 'capacity' ? 'Q_w' : 'Q_t') },
  meanings: {
    B_g: 'conveyorBook.loadedBucket',
    'T′_max': 'meanings.maxByWeight',
    'T′′_max': 'meanings.maxByGrip',
  },
  units: UNITS,
  steps(solution, standard) {
    const values = Object.assign(
      {},
      ...standard.rest().flatMap(({ lines = [] }) => lines.map((each) => each.values)),
    ) as Symbols;
    const capacity = line('Q_t = [60]*v*γ*e*V/B_p', values);
    const discharge = beyondCourse(standard.take('results.discharge'));
    const last = standard.take(
      'results.safetyFactor',
      'results.requiredStrength',
      'results.beltPower',
      'results.runningPower',
    );
    const effective = reworked(standard.take('results.effectiveTension'), () =>
      byWeight(values)(solution.load.diggingHeight > 0 ? 'T_e = (H + H_0)*W_m' : 'T_e = H*W_m'),
    );
    const tensions = tensionSteps(solution, values, standard);
    const load = standard
      .rest()
      .map((step) => (step.name.key === 'results.capacity' ? { ...step, lines: [capacity] } : step));
    return [...load, ...effective, ...tensions, ...last, ...discharge];
  },
});
