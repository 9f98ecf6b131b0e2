import { wrapStep } from '../../geometry/pairSteps';
import { q } from '../../quantity/quantity';
import { say, type Message } from '../../worksheet/message';
import { line, overridden, type Step, type Symbols } from '../../worksheet/step';
import { shaftLoadStep } from '../families/friction/frictionSteps';
import { amountOf, nameOf, TERMS, type Term } from './quantities';
import type { Rule } from './relations';
import { countsBelts } from './report';
import type { Solution } from './solve';

function symbolsOf({ values }: Solution, finds?: Term): Symbols {
  const symbols: Symbols = Object.fromEntries(
    TERMS.map((term) => [term, values[term] === undefined ? undefined : amountOf(term, values[term])]),
  );
  const { d_1, d_2, θ } = values;
  return {
    ...symbols,
    // In metres and radians, the numbers can be multiplied as they stand.
    d_1: d_1 && q(d_1, 'distance'),
    d_2: d_2 && q(d_2, 'distance'),
    θ: θ && q(θ, finds === 'θ' ? 'angle' : 'rad'),
  };
}

function explanationOf({ finds, from, atLimit }: Rule, { model, gripKnown }: Solution): Message | undefined {
  const uses = (term: Term): boolean => from.includes(term);
  if (atLimit) return say('steps.atLimit');
  if (finds === 'v_opt') return say(model.held === 'F_0' ? 'steps.bestSpeedAtRest' : 'steps.bestSpeed');
  if (finds === 'P_max') return undefined;
  if (finds === 'E' && uses('θ')) return say(model.grooved ? 'steps.grooveRatio' : 'steps.tensionRatio');
  if (finds === 'E') return gripKnown ? undefined : say('notes.grip-needed');
  if (finds === 'F_i' && !uses('E')) return say('steps.initialTension');
  if (!uses('E') || !finds.includes('F')) return undefined;
  return say(
    uses('F_i') || finds === 'F_i'
      ? 'steps.fromMean'
      : uses('ΔF')
        ? 'steps.fromDifference'
        : 'steps.fromOneSide',
  );
}

function stepOf(rule: Rule, solution: Solution): Step {
  const { finds, formula } = rule;
  const { model, loop, tensions, beltCount } = solution;
  if (!formula) return wrapStep(loop as NonNullable<typeof loop>);
  const symbols = { ...symbolsOf(solution, finds), N: beltCount };
  const step: Step = {
    name: nameOf(finds),
    text: explanationOf(rule, solution),
    lines: [line(formula, symbols)],
  };
  switch (finds) {
    case 'z':
      return countsBelts(solution)
        ? { ...step, lines: [line(formula, symbols), line('N = ceil(z)', symbols)] }
        : step;
    case 'F_2':
      return {
        ...step,
        course: model.massless ? undefined : say('course.khurmi'),
        figure: loop && tensions && 'tensionDiagram',
      };
    case 'F_i':
      return { ...step, course: say('course.swappedSigns') };
    case 'P_max':
      return { ...step, figure: 'powerCurve' };
    default:
      return step;
  }
}

function shaftSteps({ tensions, values: { θ }, beltCount }: Solution): Step[] {
  if (!tensions || !θ) return [];
  const one = shaftLoadStep(tensions, θ);
  if (!beltCount) return [one];
  const symbols = {
    N: beltCount,
    R: q(tensions.shaftLoad, 'force'),
    R_N: q(beltCount * tensions.shaftLoad, 'force'),
  };
  return [one, { name: say('results.totalShaftLoad'), lines: [line('R_N = N*R', symbols)] }];
}

/** One step for each value that follows, in the order that they do. */
export function steps(solution: Solution): Step[] {
  const { chain, givens, model, surplus } = solution;
  const massless: Step = {
    name: nameOf('F_c'),
    text: say('notes.no-mass'),
    lines: [line('F_c', symbolsOf(solution))],
  };
  const firstUse = model.massless ? chain.find(({ from }) => from.includes('F_c')) : undefined;
  return [
    ...(givens.θ && !surplus.includes('θ') ? [overridden(nameOf('θ'), 'θ', q(givens.θ, 'angle'))] : []),
    ...chain.flatMap((rule) => [...(rule === firstUse ? [massless] : []), stepOf(rule, solution)]),
    ...shaftSteps(solution),
  ];
}
