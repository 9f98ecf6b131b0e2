import { q } from '../../../quantity/quantity';
import { fromSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { friction } from '../../../tables/shigley-v-belts.json';
import { say } from '../../../worksheet/message';
import { empirical, linesWith, type Step, type Symbols } from '../../../worksheet/step';
import type { Solution } from '../solve';
import { CENTRIFUGAL_SPEED, type Life, type Tensions } from './life';

const table = 'shigley-v-belts';
/** A line shows the whole part of a number in full, and the passes have up to a dozen digits. */
const shownPasses = (passes: number): number => Number(passes.toPrecision(5));

/** Shigley, eqs. 17-18 and 17-21 to 17-25, with table 17-16. */
export function tensionSteps(solution: Solution, { centrifugal }: Tensions, symbols: Symbols): Step[] {
  const { drive, fitting, overrides } = solution;
  const lines = linesWith(symbols);
  const constant = fitting.beltMass * CENTRIFUGAL_SPEED ** 2;
  const head = [say('results.section'), say('steps.centrifugalConstant')];
  return [
    {
      name: say('results.centrifugalTension'),
      text: say('steps.centrifugalUnits'),
      ...(overrides.beltMass
        ? { mark: 'yours' }
        : { lookup: { table, head, rows: [[drive.section.name, q(constant, 'lbf')]] } }),
      lines: [
        empirical('F_c = K_c*(V/1000)^2', {
          K_c: fromSi(constant, 'lbf'),
          V: fromSi(drive.beltSpeed, 'ft/min'),
          F_c: q(centrifugal, 'lbf'),
        }),
      ],
    },
    { name: say('results.effectivePull'), lines: lines('ΔF = H_d/(N_b*V)') },
    {
      name: say('steps.sideTensions'),
      text: say('steps.friction', { friction }),
      lines: lines(`R = exp(${friction}*φ)`, 'F_1 = F_c + ΔF*R/(R - 1)', 'F_2 = F_1 - ΔF'),
    },
    { name: say('results.initialTension'), lines: lines('F_i = (F_1 + F_2)/2 - F_c') },
  ];
}

/** Shigley, eqs. 17-27 and 17-28, with tables 17-16 and 17-17. */
export function lifeSteps({ drive }: Solution, life: Life, symbols: Symbols): Step[] {
  const { bending, peaks, ranges, counted, basis } = life;
  const section = drive.section.name;
  const K_b = q(life.bendingConstant, 'torque');
  const forces = {
    F_b1: q(bending[0], 'force'),
    F_b2: q(bending[1], 'force'),
    T_1: q(peaks[0], 'force'),
    T_2: q(peaks[1], 'force'),
  };
  return [
    {
      name: say('steps.peakTensions'),
      text: say('steps.bending'),
      figure: 'belt-tension',
      lookup: { table, head: [say('results.section'), say('steps.bendingConstant')], rows: [[section, K_b]] },
      lines: linesWith({ ...symbols, ...forces, K_b })(
        'F_b1 = K_b/d',
        'F_b2 = K_b/D',
        'T_1 = F_1 + F_b1',
        'T_2 = F_1 + F_b2',
      ),
    },
    {
      name: say('results.passes'),
      text: say(ranges.length > 1 ? 'steps.secondRange' : 'steps.passes', {
        billions: at(ranges, -1).passes / 1e9,
      }),
      lookup: {
        table,
        head: [say('results.section'), 'K', 'b', say('steps.billionsUpTo')],
        rows: ranges.map(({ k, b, limit }) => [section, q(k, 'force'), b, limit / 1e9]),
      },
      lines: ranges.flatMap(({ k, b, passes }, index) => {
        // A first trial, whose result lies beyond its range, is primed.
        const mark = index < ranges.length - 1 ? '′' : '';
        const [N, K, power] = [`N${mark}_P`, `K${mark}`, `b${mark}`];
        const values = { ...forces, [K]: q(k, 'force'), [power]: b, [N]: shownPasses(passes) };
        return linesWith(values)(`${N} = ((${K}/T_1)^(-${power}) + (${K}/T_2)^(-${power}))^(-1)`);
      }),
    },
    {
      name: say('results.life'),
      text: say(`steps.life.${basis}`),
      mark: 'estimate',
      lines: linesWith({ ...symbols, N_P: shownPasses(counted), N_max: counted, t: q(life.time, 'h') })(
        counted === at(ranges, -1).passes ? 't = N_P*L_p/V' : 't = N_max*L_p/V',
      ),
    },
  ];
}
