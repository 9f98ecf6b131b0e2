import { q } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { linesWith, type Step, type Symbols } from '../../../worksheet/step';
import { maybe } from '../amounts';
import {
  CONVEX_RULE,
  CORD_SPREAD,
  edgeExcess,
  LIFT_OFF,
  OVER_RATED,
  type Extremes,
  type Trough,
} from '../parts/bends';
import type { Parts } from '../parts/parts';
import type { Solution } from '../solve';
import { greatest } from '../tensions';
import { symbolsOf } from './symbols';

const troughSymbols = (solution: Solution, trough: Trough): Symbols => ({
  ...symbolsOf(solution),
  r: q(trough.width - 2 * trough.side, 'length'),
  w: q(trough.side, 'length'),
  s: trough.share,
  λ: q(trough.angle, 'angle'),
  h: q(trough.depth, 'length'),
  E: q(trough.modulus, 'forcePerWidth'),
  k_r: q(trough.rated, 'forcePerWidth'),
});

const tensionSymbols = ({ high, low }: Extremes): Symbols => ({
  k_1: q(high, 'forcePerWidth'),
  k_2: q(low, 'forcePerWidth'),
});

/** Of each kind, the curve that needs the greatest radius is worked. */
function curveSteps(solution: Solution, { curves }: Parts, trough: Trough): Step[] {
  const { inputs, profile } = solution.conveyor;
  return [true, false].flatMap((concave): Step | [] => {
    const ofKind = curves.filter((curve) => curve.concave === concave);
    if (ofKind.length === 0) return [];
    const curve = greatest(ofKind, ({ radius }) => radius ?? Infinity);
    const lines = linesWith({
      ...troughSymbols(solution, trough),
      ...tensionSymbols(curve),
      c: CONVEX_RULE[trough.kind],
      R_1: q(curve.byHandbook, 'distance'),
      R_2: maybe(curve.strain?.byStress, 'distance'),
      R_3: maybe(curve.strain?.bySlack, 'distance'),
      R: maybe(curve.radius, 'distance'),
    });
    const own = inputs.ownCurveRules && curve.strain;
    const strain = concave
      ? [`R_2 = s*E*h/(${OVER_RATED}*k_r - k_1)`, 'R_3 = (1 - s)*E*h/k_2']
      : [`R_2 = (1 - s)*E*h/(${OVER_RATED}*k_r - k_1)`, 'R_3 = s*E*h/k_2'];
    return {
      name: say(concave ? 'results.concaveRadius' : 'results.convexRadius'),
      mark: own ? 'estimate' : undefined,
      text: say(own ? 'steps.curve' : 'steps.curveByHandbook', {
        distance: q(at(profile.flights, curve.flight).start, 'distance'),
      }),
      lines: lines(
        concave ? `R_1 = ${LIFT_OFF}*k_1*B/(g*W_b)` : 'R_1 = c*B*sin(λ)',
        ...(own ? [...strain, 'R = max(R_1, R_2, R_3)'] : []),
      ),
    };
  });
}

function transitionSteps(solution: Solution, { transitions }: Parts, trough: Trough): Step[] {
  return transitions.flatMap((transition, end): Step | [] => {
    const { length, ratio, high, low } = transition;
    if (length === undefined) return [];
    const excess = edgeExcess(trough, length);
    const lines = linesWith({
      ...troughSymbols(solution, trough),
      ...tensionSymbols(transition),
      c_1: ratio,
      c_2: transition.dinFactor,
      h_e: q(transition.edgeHeight, 'length'),
      l_1: maybe(transition.byCema, 'distance'),
      l_2: q(transition.byDin, 'distance'),
      l_3: maybe(transition.byStress, 'distance'),
      l: q(length, 'distance'),
      e: q(Math.hypot(length, 2 * trough.side * Math.sin(trough.angle / 2)) - length, 'length'),
      k_x: q(excess, 'forcePerWidth'),
      k_e: q(high + (1 - trough.share) * excess, 'forcePerWidth'),
      k_c: q(Math.max(0, low - trough.share * excess), 'forcePerWidth'),
    });
    return {
      name: say(end === 0 ? 'results.headTransitionLength' : 'results.tailTransitionLength'),
      text: say('steps.transition', { limit: q(OVER_RATED * trough.rated, 'forcePerWidth') }),
      lines: lines(
        ...(ratio === undefined ? [] : ['l_1 = c_1*B']),
        'l_2 = c_2*h_e',
        ratio === undefined ? 'l = max(l_2, l_3)' : 'l = max(l_1, l_2, l_3)',
        'e = sqrt(l^2 + 2*w^2*(1 - cos(λ))) - l',
        trough.kind === 'steelCord' ? `k_x = E*e/(l + ${CORD_SPREAD}*h)` : 'k_x = E*e/l',
        'k_e = k_1 + (1 - s)*k_x',
        'k_c = k_2 - s*k_x',
      ),
    };
  });
}

function trajectoryStep(solution: Solution, { layers }: Parts): Step {
  const { radius, ratio, rides, angle } = at(layers, 0);
  const lines = linesWith({
    ...symbolsOf(solution),
    R_p: q(radius, 'length'),
    K: ratio,
    θ: q(angle, 'angle'),
  });
  return {
    name: say('figures.trajectory'),
    text: say('steps.trajectory'),
    lookup: {
      head: [say('steps.layer'), 'K', 'θ', say('steps.leavingSpeed')],
      rows: layers.map((layer, index) => [
        say(index === 0 ? 'figures.underside' : 'figures.loadTop'),
        layer.ratio,
        q(layer.angle, 'angle'),
        q(layer.speed, 'velocity'),
      ]),
    },
    lines: lines('K = v^2/(g*R_p)', rides ? 'θ = acos(K)' : 'θ'),
    figure: 'trajectory',
  };
}

export function routeSteps(solution: Solution): Step[] {
  const { parts } = solution;
  if (!parts) return [];
  const { trough } = parts;
  const bends = trough
    ? [...curveSteps(solution, parts, trough), ...transitionSteps(solution, parts, trough)]
    : [];
  const shape = trough &&
    bends.length > 0 && {
      name: say('steps.trough'),
      text: say('steps.troughText'),
      lines: linesWith(troughSymbols(solution, trough))(
        'w = (B - r)/2',
        's = w/B',
        'h = w*sin(λ)',
        'k_r',
        'E',
      ),
    };
  return [...(shape ? [shape] : []), ...bends, trajectoryStep(solution, parts)];
}
