import { isBlank, isRecord } from '../../core/design/design';
import { resolve, type Field } from '../../core/design/fields';
import { readChoice, readFlag } from '../../core/design/readEntry';
import { formatWithUnit } from '../../core/quantity/notation';
import { fieldLabel, optionLabel } from '../../text/labels';
import type { Writer } from '../../text/writer';
import { spell } from './entryText';

/** An entry in words, in the unit that the user gave. A list takes a line for each row. */
export function describeEntry(key: string, entry: unknown, field: Field, writer: Writer): string {
  if (field.type === 'quantity' || field.type === 'number') {
    const { text, number, unit } = spell(entry, field, writer.notation);
    const words = unit && number !== undefined ? formatWithUnit(number, unit, writer.notation, 6) : text;
    return writer.plain || writer.direction === 'ltr' ? words : `\u2066${words}\u2069`;
  }
  if (field.type === 'list' && Array.isArray(entry)) {
    return entry
      .map((item) => describeEntry(key, item, field.item, writer))
      .join(field.item.type === 'record' ? '\n' : writer.separator);
  }
  if (field.type === 'record' && isRecord(entry)) {
    return Object.entries(field.fields)
      .filter(([column]) => !isBlank(entry[column]))
      .map(
        ([column, cell]) =>
          `${fieldLabel(column, writer)}: ${describeEntry(column, entry[column], resolve(cell, entry), writer)}`,
      )
      .join(writer.separator);
  }
  const read = field.type === 'choice' ? readChoice(entry, field) : field.type === 'flag' && readFlag(entry);
  if (!read || !('value' in read)) return typeof entry === 'string' ? entry : JSON.stringify(entry);
  return typeof read.value === 'string'
    ? optionLabel(key, read.value, writer)
    : writer.t(read.value ? 'form.yes' : 'form.no');
}
