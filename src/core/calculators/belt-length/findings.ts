import { same } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { wrapCheck } from '../families/friction/friction';
import { MAX_CENTRE_SHIFT } from '../../search/tolerances';
import {
  assumption,
  check,
  note,
  unchecked,
  type Assumption,
  type Check,
  type Note,
  type Unchecked,
} from '../../worksheet/findings';
import type { Reading } from './marking';
import type { Solution } from './solve';

const tape = (metres: number): Quantity => q(metres, 'length', 'tape');

export function checksOf({ inputs, readings, marked, section, pulleys, loop, stock }: Solution): Check[] {
  const checks: Check[] = [];
  if (readings.length > 1) {
    checks.push(
      check('ambiguous-marking', readings.length, 'max', 1, { readings: readings.map(({ name }) => name) }),
    );
  }
  if (pulleys && !loop && marked?.datum) {
    const tooShort = check('belt-too-short', tape(marked.datum), 'min', tape(pulleys.shortest));
    // At the limit itself the rims touch.
    checks.push({ ...tooShort, ok: false });
  }
  if (!loop) return checks;
  if (stock && inputs.centreDistance !== undefined) {
    const { shift, name } = stock.nearest;
    const most = tape(MAX_CENTRE_SHIFT * loop.centreDistance);
    checks.push(check('centre-moved', tape(Math.abs(shift)), 'max', most, { belt: name }));
  }
  // The least diameter is that of a plain belt; a cogged one bends more easily.
  if (section?.leastDiameter && !marked?.cogged) {
    checks.push(check('small-pulley', q(loop.small, 'length'), 'min', q(section.leastDiameter, 'length')));
  }
  return [...checks, wrapCheck(loop.smallWrap)];
}

export function uncheckedOf({ marked, pulleys, loop }: Solution): Unchecked[] {
  if (!pulleys || !marked) return [];
  if (!loop) return marked.datum ? [] : [unchecked('belt-too-short', 'centreDistance')];
  return marked.cogged || !marked.section.leastDiameter ? [unchecked('small-pulley')] : [];
}

export const assumptionsOf = ({ section, guessed }: Solution): Assumption[] =>
  section && guessed ? [assumption('section', { width: q(section.topWidth, 'mm') })] : [];

/** How the measurements of the pulleys and the belt were read. */
export function measurementNotes({ inputs, section, guessed, pulleys, loop }: Solution): Note[] {
  if (!section || !pulleys || !loop) return [];
  const size = { width: q(section.topWidth, 'mm'), height: q(section.height ?? 0, 'mm') };
  const notes = guessed ? [note('assumed-width', size)] : [];
  if (inputs.pitchOffset !== undefined) return notes;
  const offset = q(section.pitchOffset, 'length');
  return [...notes, note(inputs.measured === 'outside' ? 'measured-outside' : 'taken-as-datum', { offset })];
}

function markingNotes(marked: Reading): Note[] {
  const { section, basis, datum, inside, stated } = marked;
  const notes: Note[] = [];
  if (basis === 'outside' && !datum) notes.push(note('outside-length'));
  else if (datum === undefined || inside === undefined)
    notes.push(note('no-allowance', { section: section.name }));
  else if (basis === 'inside' && !same(inside, stated)) notes.push(note('long-inch-belt'));
  if (datum !== undefined && !marked.equivalent) notes.push(note('no-equivalent', { section: section.name }));
  if (marked.cogged) notes.push(note('cogged'));
  return notes;
}

export function notesOf(solution: Solution): Note[] {
  const { inputs, marked, section, pulleys, loop, stock } = solution;
  const notes = [...measurementNotes(solution), ...(marked ? markingNotes(marked) : [])];
  if (!loop) return notes;
  if (marked?.datum && !marked.converted && stock && stock.nearest.name !== marked.name) {
    notes.push(note('marking-differs', { marked: tape(marked.datum), needed: tape(loop.length) }));
  }
  if (section && !stock) notes.push(note('no-stock', { section: section.name }));
  if (stock && inputs.centreDistance !== undefined) notes.push(note('leave-travel'));
  if (loop.layout === 'crossed' && (section || pulleys?.offset)) notes.push(note('crossed-v-belt'));
  if (section) notes.push(note('power-not-rated'));
  return notes;
}
