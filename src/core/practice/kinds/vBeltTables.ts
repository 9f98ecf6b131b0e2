import type { VBeltSolution } from '../../calculators/families/v-belt/solve';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { at, bracket, nearestIndex } from '../../tables/lookup';
import { sections } from '../../tables/metric-v-belts.json';
import { duties, hoursUpTo } from '../../tables/service-factors.json';
import { say } from '../../worksheet/message';
import type { Question } from '../kind';

/**
 * Six entries of a list, with the one at `low` and its neighbours among them. They start at a multiple of three, so
 * the answer is not always in the same place.
 */
function around<T>(list: readonly T[], low: number): T[] {
  const start = Math.max(0, 3 * Math.floor((low - 1) / 3));
  return list.slice(start, start + 6);
}

export const stockLength: Question = {
  symbol: 'L',
  name: 'stockLength',
  exact: true,
  table: {
    hint: 'stockLength',
    by: ['L_0'],
    open({ L = 0 }, { section }) {
      const lengths = sections[section as keyof typeof sections].lengths.map((size) => toSi(size, 'mm'));
      const cells = around(lengths, nearestIndex(lengths, L)).map((length) => fromSi(length, 'mm'));
      return {
        extract: {
          title: say('extracts.lengths', { section: String(section) }),
          rows: [{ label: 'L', cells }],
        },
        read: ({ L_0 = 0 }) => at(lengths, nearestIndex(lengths, L_0)),
      };
    },
  },
};

export const serviceFactor: Question = {
  symbol: 'K_s',
  name: 'serviceFactor',
  exact: true,
  table: {
    hint: 'serviceFactor',
    by: [],
    open: () => ({
      extract: {
        title: say('extracts.serviceFactor'),
        rows: [
          { label: say('extracts.hours'), cells: hoursUpTo.map((hours) => q(toSi(hours, 'h'), 'h')) },
          ...(['light', 'medium', 'heavy'] as const).map((duty) => ({
            label: say(`duties.${duty}`),
            cells: duties[duty].normal,
          })),
        ],
      },
    }),
  },
};

/** Either neighbouring entry counts as a right reading, as does anything between them. */
export const arcFactor: Question = {
  symbol: 'K_θ',
  name: 'arcFactor',
  first: [['x', '(D - d)/C']],
  table: {
    hint: 'arcFactor',
    by: [],
    open({ x = 0 }, _, solution) {
      const { x: xs, factor: factors } = (solution as VBeltSolution).method.arcCurve;
      const [low, high] = bracket(xs, x) ?? [0, 0];
      return {
        extract: {
          title: say('extracts.arcFactor'),
          rows: [
            { label: '(D − d)/C', cells: around(xs, low) },
            { label: 'K_θ', cells: around(factors, low) },
          ],
        },
        range: [at(factors, low), at(factors, high)],
      };
    },
  },
};
