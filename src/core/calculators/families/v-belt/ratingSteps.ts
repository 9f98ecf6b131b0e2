import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import type { TableId } from '../../../tables/lookup';
import { say, type Message } from '../../../worksheet/message';
import {
  empirical,
  interpolated,
  line,
  linesWith,
  overridden,
  type Axis,
  type Step,
} from '../../../worksheet/step';
import type { FormulaRating } from '../sections/ratingFormula';
import type { Drive } from './drive';
import type { Section } from './method';

export const ratingTableOf = ({ maker, table }: Section): TableId => (maker ? 'maker-ratings' : table);

/** The working of a rating by the RMA formula, or by a maker's tables as fitted to it. */
export function formulaSteps({ section }: Drive, rating: FormulaRating, course?: Message): Step[] {
  const { band, unit, constants } = rating;
  const table = ratingTableOf(section);
  const [k_1, k_2, k_3, k_4] = constants;
  const symbols = {
    k_1,
    k_2,
    k_3,
    k_4,
    n: 1000 * rating.r,
    d_p: rating.p,
    r: rating.r,
    u: rating.x,
    k: rating.bracket,
    K_SR: band.factor,
    k_i: band.factor,
    P_i: rating.addition,
    P_b: q(rating.power, unit),
  };
  const lines = linesWith(symbols);
  const inHp = unit === 'hp';
  const bandName = say(inHp ? 'results.speedRatioFactor' : 'steps.ratioAddition');
  return [
    {
      name: bandName,
      lookup: { table, head: [say('steps.fromRatio'), bandName], rows: [[band.from, band.factor]] },
      lines: lines(inHp ? 'K_SR' : 'k_i'),
    },
    {
      name: say('results.basicRating'),
      text: section.maker ? say('steps.makerRating', { maker: section.maker }) : say('steps.ratingUnits'),
      lookup: { table, head: ['k₁', 'k₂', 'k₃', 'k₄'], rows: [constants] },
      lines: [
        ...lines(
          'r = n/1000',
          'u = d_p*r',
          'k = k_1 - k_2/d_p - k_3*u^2 - k_4*log10(u)',
          inHp ? 'P_i = k_2*r*(1 - 1/K_SR)' : 'P_i = k_i*r',
        ),
        empirical('P_b = u*k + P_i', symbols),
      ],
      course,
    },
  ];
}

/** What a table of length factors is entered with. */
export type LengthAxis = Axis & { head: Message };

export const LENGTH_IN_MM: LengthAxis = {
  symbol: 'L',
  as: 'length',
  scale: toSi(1, 'mm'),
  head: say('results.length'),
};

export function lengthFactorStep({ section, lengthLookup, lengthFactor }: Drive, ownAxis: LengthAxis): Step {
  const name = say('results.lengthFactor');
  if (!lengthLookup) return overridden(name, 'K_L', lengthFactor);
  const axis = section.maker ? LENGTH_IN_MM : ownAxis;
  const read = interpolated(ratingTableOf(section), [axis.head, name], lengthLookup, axis, { symbol: 'K_L' });
  if (!lengthLookup.extended) return { name, ...read };
  const formula = `K_L = y_1 + ln(${axis.symbol}/x_1)/ln(x_2/x_1)*(y_2 - y_1)`;
  return {
    name,
    text: say('notes.extended-length-factor'),
    mark: 'estimate',
    lookup: read.lookup,
    lines: read.lines.map(({ values }) => line(formula, values)),
  };
}
