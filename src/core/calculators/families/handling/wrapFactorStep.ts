import { same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { line, overridden, type Step } from '../../../worksheet/step';
import type { WrapFactor } from './wrapFactor';

/** Gives the symbol C_w. */
export function wrapFactorStep(found: WrapFactor): Step {
  const name = say('results.wrapFactor');
  const { factor, wrap } = found;
  if (found.source === 'override') return overridden(name, 'C_w', factor);

  const surface = say(found.lagged ? 'wrapStep.lagged' : 'wrapStep.bare');
  if (found.source === 'formula') {
    return {
      name,
      text: say('wrapStep.unlisted', { wrap: q(wrap, 'angle') }),
      lookup: {
        table: 'conveyors',
        head: [say('wrapStep.surface'), say('wrapStep.friction')],
        rows: [[surface, found.friction]],
      },
      lines: [line('C_w = 1/(exp(μ*θ) - 1)', { C_w: factor, μ: found.friction, θ: q(wrap, 'rad') })],
    };
  }
  return {
    name,
    text: same(found.listedWrap, wrap) ? undefined : say('wrapStep.listedBelow', { wrap: q(wrap, 'angle') }),
    lookup: {
      table: 'conveyors',
      head: [say('fields.takeUp'), say('wrapStep.surface'), say('wrapStep.wrap'), name],
      rows: [[say(`options.takeUp.${found.takeUp}`), surface, q(found.listedWrap, 'angle'), factor]],
    },
    lines: [line('C_w', { C_w: factor })],
  };
}
