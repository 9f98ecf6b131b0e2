import type { Solution } from '../../calculators/belt-length/solve';
import { approximateLength } from '../../geometry/twoPulleys';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, type Step } from '../../worksheet/step';
import { defineCourse, type StandardSteps } from '../course';
import { amended } from '../steps';
import { approximate, span, wrap } from './parts/geometry';

const NAMES = { d: 'd', D: 'D', C: 'C' };

function steps({ loop }: Solution, standard: StandardSteps): Step[] {
  if (!loop) return standard.rest();
  const { layout } = loop;
  const lines = linesWith({
    d: q(loop.small, 'length'),
    D: q(loop.large, 'length'),
    C: q(loop.centreDistance, 'length'),
    θ: q(loop.smallWrap, 'angle'),
    θ_d: q(loop.smallWrap, 'angle'),
    θ_D: q(loop.largeWrap, 'angle'),
    l: q(loop.span, 'length'),
    L: q(loop.length, 'length'),
    L_h: q(approximateLength(loop), 'length'),
  });
  const [wraps, length] =
    layout === 'open'
      ? [
          [wrap('θ_d', NAMES, layout, 'small'), wrap('θ_D', NAMES, layout, 'large')],
          'L = sqrt(4*C^2 - (D - d)^2) + (D*θ_D + d*θ_d)/2',
        ]
      : [[wrap('θ', NAMES, layout, 'small')], 'L = sqrt(4*C^2 - (D + d)^2) + (D + d)*θ/2'];
  const own: Record<string, Partial<Step>> = {
    'steps.wraps': { text: undefined, lines: lines(...wraps, span(NAMES, layout)) },
    'results.length': { text: say('steps.exactLength'), lines: lines(length), course: undefined },
    'steps.datumDiameters': { course: undefined },
  };
  return amended(standard.rest(), lines(approximate('L_h', NAMES, layout))).map((step) => ({
    ...step,
    ...own[step.name.key],
  }));
}

export default defineCourse<Solution>({
  symbols: { θ: 'θ_d', L_s: 'l' },
  symbolsFor: ({ loop }): Record<string, string> => (loop?.layout === 'crossed' ? { θ: 'θ', θ_D: 'θ' } : {}),
  steps,
});
