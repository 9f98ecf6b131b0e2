import { isBlank, type Design } from '../../core/design/design';
import { exampleKeys } from '../../core/design/edit';
import { resolve, type Field } from '../../core/design/fields';
import type { Report } from '../../core/worksheet/calculator';
import type { Value } from '../../core/worksheet/message';
import type { View } from '../../ui/view';

/** An input as paper lists it: an entry as a design file holds it, or a value that the method assumed. */
export type InputRow = { key: string; mark?: 'yours' | 'example' | 'picked' | 'assumed' } & (
  { entry: unknown; field: Field } | { value: Value }
);

/** Everything that the results rest on, in the form's order, with what the user did not type marked. */
export function inputRows({ calculator, form }: View, design: Design, report?: Report): InputRow[] {
  const { inputs, overrides = {} } = design;
  const keys = new Set([...form.groups.flatMap(({ fields }) => fields), ...Object.keys(calculator.inputs)]);

  const examples = exampleKeys(design);

  function inputRow(key: string): InputRow | [] {
    const field = resolve(calculator.inputs[key] as Field, inputs);
    const [picked, assumed] = [report?.picked?.[key], report?.assumed?.[key]];
    if (!isBlank(inputs[key]))
      return { key, entry: inputs[key], field, ...(examples.includes(key) && { mark: 'example' }) };
    if (form.relevant?.(key, inputs) === false || !isBlank(overrides[key])) return [];
    if (assumed !== undefined) return { key, value: assumed, mark: isBlank(picked) ? 'assumed' : 'picked' };
    if (!isBlank(picked)) return { key, entry: picked, field, mark: 'picked' };
    return isBlank(field.fallback) ? [] : { key, entry: field.fallback, field, mark: 'assumed' };
  }

  const overrideRow = ([key, field]: [string, Field]): InputRow | [] =>
    isBlank(overrides[key])
      ? []
      : {
          key,
          entry: overrides[key],
          field: resolve(field, overrides),
          mark: examples.includes(key) ? 'example' : 'yours',
        };

  return [
    ...[...keys].flatMap(inputRow),
    ...Object.entries(calculator.overrides).flatMap(overrideRow),
  ].filter((row) => !('entry' in row && Array.isArray(row.entry) && row.entry.length === 0));
}
