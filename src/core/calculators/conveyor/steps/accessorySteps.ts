import { q } from '../../../quantity/quantity';
import { fromSi, toSi } from '../../../quantity/units';
import { say } from '../../../worksheet/message';
import { empirical, linesWith, overridden, type Step } from '../../../worksheet/step';
import { tension } from '../amounts';
import type { Solution } from '../solve';
import { courseNote } from './course';
import { symbolsOf } from './symbols';

function skirtStep(solution: Solution): Step {
  const { conveyor, accessories } = solution;
  const { skirtLength, skirtDepth } = conveyor.inputs;
  const { skirtLoad, skirtRubber } = accessories.rates;
  const values = {
    F_sk: q(accessories.skirts, 'kgf'),
    l_s: skirtLength,
    h_s: fromSi(skirtDepth, 'cm'),
    C_s: conveyor.skirtFactor,
    k: fromSi(skirtLoad * toSi(1, 'cm2'), 'kgf/m'),
    r: fromSi(skirtRubber, 'kgf/m'),
  };
  return {
    name: say('resistances.skirtResistance'),
    text: say('steps.skirts'),
    mark: conveyor.overrides.skirtFactor === undefined ? undefined : 'yours',
    lines: [empirical(skirtDepth > 0 ? 'F_sk = l_s*(k*C_s*h_s^2 + r)' : 'F_sk = l_s*r', values)],
    course: courseNote(solution, 'skirts'),
  };
}

function tripperStep({ conveyor: { inputs, overrides }, accessories }: Solution): Step {
  const name = say('results.tripperResistance');
  const force = tension(accessories.tripper);
  if (overrides.tripperResistance !== undefined) return overridden(name, 'F_tr', force);
  return {
    name,
    lookup: {
      table: 'conveyors',
      head: [say('fields.beltWidth'), name],
      rows: [[q(inputs.beltWidth, 'length'), force]],
    },
    lines: linesWith({ F_tr: force })('F_tr'),
  };
}

function pulleyStep(solution: Solution): Step {
  const { inputs, overrides } = solution.conveyor;
  const { rates } = solution.accessories;
  const name = say('results.pulleyResistance');
  if (overrides.pulleyResistance !== undefined)
    return overridden(name, 'F_p', tension(overrides.pulleyResistance));
  return {
    name,
    text: say(inputs.method === 'cema-classic' ? 'steps.pulleysClassic' : 'steps.pulleys'),
    lines: linesWith({
      ...symbolsOf(solution),
      p_h: tension(rates.headPulley),
      p_t: tension(rates.tailPulley),
      p_b: tension(rates.bendPulley),
      n: inputs.bendPulleys,
    })('F_p = p_h + p_t + n*p_b'),
  };
}

/** Each accessory that this conveyor has, and then the sum of all resistances. */
export function accessorySteps(solution: Solution): Step[] {
  const { inputs } = solution.conveyor;
  const { rates } = solution.accessories;
  const lines = linesWith({
    ...symbolsOf(solution),
    n: inputs.scrapers,
    k_sc: q(rates.scraper, 'forcePerWidth'),
    k_pl: q(rates.plough, 'forcePerWidth'),
  });
  const iso = inputs.method === 'iso-5048';
  const candidates: [present: boolean, symbol: string, step: () => Step][] = [
    [
      inputs.method === 'cema-5',
      'F_f',
      () => ({ name: say('resistances.feedResistance'), lines: lines('F_f = Q*(v - v_0)') }),
    ],
    [inputs.skirtLength > 0, 'F_sk', () => skirtStep(solution)],
    [
      !!inputs.scrapers,
      'F_sc',
      () => ({ name: say('resistances.scraperResistance'), lines: lines('F_sc = n*k_sc*B') }),
    ],
    [
      inputs.plough !== 'none',
      'F_pl',
      () => ({
        name: say('resistances.ploughResistance'),
        lines: lines('F_pl = k_pl*B'),
        course: courseNote(solution, 'plough'),
      }),
    ],
    [inputs.tripper, 'F_tr', () => tripperStep(solution)],
    [
      inputs.otherResistance > 0,
      'F_o',
      () => ({ name: say('resistances.otherResistance'), lines: lines('F_o') }),
    ],
    [!iso, 'F_p', () => pulleyStep(solution)],
  ];
  const present = candidates.filter(([isPresent]) => isPresent);
  const terms = ['F_c', 'F_r', ...(iso ? ['F_N'] : []), 'F_H', ...present.map(([, symbol]) => symbol)];
  return [
    ...present.map(([, , step]) => step()),
    {
      name: say('results.effectiveTension'),
      lines: lines(`T_e = ${terms.join(' + ')}`),
      course: courseNote(solution, 'effectiveTension'),
    },
  ];
}
