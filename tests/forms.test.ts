import { describe, expect, test } from 'vitest';
import { exampleDesign, applyPatch, exampleKeys } from '../src/core/design/edit';
import { restoreDesign } from '../src/core/design/restore';
import { REGISTRY } from '../src/core/registry';
import { casesOf } from './support/calculate';

const views = import.meta.glob('../src/features/*/view.{ts,tsx}', { import: 'default', eager: true });
const viewOf = (id) => views[`../src/features/${id}/view.ts`] ?? views[`../src/features/${id}/view.tsx`];

/** The inputs that a user cannot reach: in no group, or hidden whatever else is chosen. */
function unreachable({ calculator, form }, designs) {
  const grouped = form.groups.flatMap(({ fields }) => fields);
  const choices = Object.entries(calculator.inputs).flatMap(([key, { options = [] }]) =>
    options.map((option) => ({ [key]: option })),
  );
  const states = [{}, ...designs].flatMap((inputs) =>
    [{}, ...choices].map((choice) => ({ ...inputs, ...choice })),
  );
  const isOffered = (key) =>
    states.some((inputs) => form.relevant?.(key, { ...inputs, [key]: undefined }) !== false);
  return Object.keys(calculator.inputs).filter((key) => !grouped.includes(key) || !isOffered(key));
}

describe.each(REGISTRY)('$id', ({ id }) => {
  const view = viewOf(id);
  const designs = [...view.calculator.examples, ...casesOf(id).map(({ design }) => design)].map(
    ({ inputs }) => inputs,
  );

  test('has a form that offers every input, once', () => {
    expect(unreachable(view, designs)).toEqual([]);
    const grouped = view.form.groups.flatMap(({ fields }) => fields);
    expect(grouped).toEqual([...new Set(grouped)]);
  });
});

test('an input that is in no group, or is never relevant, is found', () => {
  const form = { groups: [{ fields: ['a', 'b'] }], relevant: (key) => key !== 'b' };
  expect(unreachable({ calculator: { inputs: { a: {}, b: {}, c: {} } }, form }, [])).toEqual(['b', 'c']);
});

test('a value stays the example’s until it is edited, in a file too', () => {
  const example = exampleDesign('conveyor', { inputs: { capacity: '200 t/h', beltWidth: '1000 mm' } });
  const edited = applyPatch(example, { inputs: { capacity: '300 t/h' } });
  expect(exampleKeys(restoreDesign(JSON.parse(JSON.stringify(edited))).design)).toEqual(['beltWidth']);
  expect(applyPatch(edited, { inputs: { beltWidth: '1000 mm' } }).fromExample).toBeUndefined();
});
