import { same } from '../../../quantity/compare';
import { q, type Quantity } from '../../../quantity/quantity';
import type { TableId } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { linesWith, type FormulaLine, type Step } from '../../../worksheet/step';
import type { Belt } from './belt';
import type { Pulleys } from './pulleys';

type Measured = Pick<Belt, 'name' | 'system' | 'basis' | 'stated' | 'inside' | 'datum' | 'outside'>;

const length = (metres: number | undefined): Quantity | undefined =>
  metres ? q(metres, 'length') : undefined;

/** From the length that a belt's name states to its other two. Without a `table`, the allowance is the user's. */
export function lengthsStep(belt: Measured, section: string, table: TableId | undefined): Step {
  const { name, system, basis, stated, inside, datum, outside } = belt;
  const values = {
    L_i: length(inside ?? stated),
    L_d: length(datum),
    L_a: length(outside),
    Δ: length(inside && datum && datum - inside),
    Δ_a: length(inside && outside && outside - inside),
  };
  const long = basis === 'inside' && !!inside && !same(inside, stated);
  const from = long ? 'datum' : basis;
  const toInside = { inside: 'L_i', datum: 'L_i = L_d - Δ', outside: 'L_i = L_a - Δ_a' }[from];
  const sources = [
    from === 'datum' && 'L_d',
    from === 'outside' && 'L_a',
    (inside || from === 'inside') && toInside,
    from !== 'datum' && values.Δ && 'L_d = L_i + Δ',
    from !== 'outside' && values.Δ_a && 'L_a = L_i + Δ_a',
  ];
  const head = [say('results.section'), say('results.insideToDatum'), say('steps.insideToOutside')];
  const row = [section, values.Δ ?? '—', values.Δ_a ?? '—'];
  return {
    name: say('steps.reading', { belt: name }),
    text: long
      ? say('notes.long-inch-belt')
      : say(`steps.stated.${basis}`, { section, length: q(stated, system === 'inch' ? 'in' : 'mm') }),
    ...((values.Δ ?? values.Δ_a) && (table ? { lookup: { table, head, rows: [row] } } : { mark: 'yours' })),
    lines: linesWith(values)(...sources.filter((source) => typeof source === 'string')),
  };
}

/** From the diameters across the rims to those on the belt's datum line. */
export const offsetLines = ({ entered, offset, driver, driven }: Pulleys): FormulaLine[] =>
  linesWith({
    c: q(offset, 'length'),
    d_o: q(Math.min(...entered), 'length'),
    D_o: q(Math.max(...entered), 'length'),
    d: q(Math.min(driver, driven), 'length'),
    D: q(Math.max(driver, driven), 'length'),
  })('d = d_o - 2*c', 'D = D_o - 2*c');
