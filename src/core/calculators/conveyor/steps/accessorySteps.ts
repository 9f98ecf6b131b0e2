import { q } from '../../../quantity/quantity';
import { fromSi, toSi } from '../../../quantity/units';
import { say } from '../../../worksheet/message';
import { empirical, linesWith, overridden, type FormulaLine, type Step } from '../../../worksheet/step';
import { speedGain } from '../accessories';
import { maybe, tension } from '../amounts';
import { isItemised } from '../method';
import { accelerationLength, BENDING, ON_BELT, ON_SKIRTS, skirtWidthOf } from '../secondary';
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

function feedSkirtStep(solution: Solution): Step {
  const { inputs, density } = solution.conveyor;
  return {
    name: say('resistances.feedSkirtResistance'),
    text: say('steps.feedSkirts'),
    lines: linesWith({
      ...symbolsOf(solution),
      μ_1: ON_BELT,
      μ_2: ON_SKIRTS,
      l_b: q(accelerationLength(inputs, speedGain(inputs)), 'distance'),
      v_m: q((inputs.beltSpeed + inputs.feedSpeed) / 2, 'velocity'),
      b_1: q(skirtWidthOf(inputs), 'length'),
      ρ: maybe(density, 'density'),
    })('l_b = (v^2 - v_0^2)/(2*g*μ_1)', 'v_m = (v + v_0)/2', 'F_fs = μ_2*Q^2*g*l_b/(ρ*v_m^2*b_1^2)'),
  };
}

/** ISO's resistance of the head and the tail pulley. */
function pulleyDragLines(solution: Solution): FormulaLine[] {
  return Object.entries(solution.conveyor.pulleyDrags ?? {}).flatMap(([end, drag]) =>
    linesWith({
      B: q(solution.conveyor.inputs.beltWidth, 'length'),
      c: q(BENDING, 'forcePerLength'),
      T: tension(drag.tension),
      t_b: q(drag.thickness, 'length'),
      D: q(drag.diameter, 'length'),
      d: q(drag.shaft, 'length'),
      R: tension(drag.load),
      p_h: tension(drag.force),
      p_t: tension(drag.force),
    })(`${end === 'head' ? 'p_h' : 'p_t'} = 9*(c*B + 0.01*T)*t_b/D + 0.005*R*d/D`),
  );
}

function pulleyStep(solution: Solution): Step {
  const { inputs, overrides } = solution.conveyor;
  const { rates } = solution.accessories;
  const name = say('results.pulleyResistance');
  if (overrides.pulleyResistance !== undefined)
    return overridden(name, 'F_p', tension(overrides.pulleyResistance));
  const drags = pulleyDragLines(solution);
  const listed = inputs.method === 'cema-classic' ? 'steps.pulleysClassic' : 'steps.pulleys';
  return {
    name,
    text: say(drags.length > 0 ? 'steps.pulleysItemised' : listed),
    lines: [
      ...drags,
      ...linesWith({
        ...symbolsOf(solution),
        p_h: tension(rates.headPulley),
        p_t: tension(rates.tailPulley),
        p_b: tension(rates.bendPulley),
        n: inputs.bendPulleys,
      })('F_p = p_h + p_t + n*p_b'),
    ],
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
  const itemised = isItemised(inputs);
  const byCoefficient = inputs.method === 'iso-5048' && !itemised;
  const candidates: [present: boolean, symbol: string, step: () => Step][] = [
    [
      inputs.method === 'cema-5' || itemised,
      'F_f',
      () => ({ name: say('resistances.feedResistance'), lines: lines('F_f = Q*(v - v_0)') }),
    ],
    [itemised, 'F_fs', () => feedSkirtStep(solution)],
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
    [!byCoefficient, 'F_p', () => pulleyStep(solution)],
  ];
  const present = candidates.filter(([isPresent]) => isPresent);
  const terms = [
    'F_c',
    'F_r',
    ...(byCoefficient ? ['F_N'] : []),
    'F_H',
    ...present.map(([, symbol]) => symbol),
  ];
  return [
    ...present.map(([, , step]) => step()),
    {
      name: say('results.effectiveTension'),
      lines: lines(`T_e = ${terms.join(' + ')}`),
      course: courseNote(solution, 'effectiveTension'),
    },
  ];
}
