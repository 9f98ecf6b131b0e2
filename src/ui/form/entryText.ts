import { isBlank, isUnread } from '../../core/design/design';
import type { NumberShape, QuantityShape } from '../../core/design/fields';
import { readingOf, readTyped } from '../../core/design/readEntry';
import { formatNumber, type Language, type Notation } from '../../core/quantity/notation';
import { tidy, type Unit } from '../../core/quantity/units';

export type NumericField = QuantityShape | NumberShape;

export interface Spelling {
  text: string;
  number?: number;
  unit?: Unit;
}

/** What a person typed keeps all its digits. The long tail of a conversion stays in the design, out of sight. */
const digitsFor = (value: number): number => (Number(value.toPrecision(11)) === value ? 11 : 6);

/** An entry as its field shows it. */
export function spell(entry: unknown, field: NumericField, notation: Notation): Spelling {
  if (isBlank(entry)) return { text: '' };
  const reading = readingOf(entry, field);
  if ('error' in reading) {
    if (isUnread(entry)) return { text: entry.typed, unit: entry.unit };
    return { text: typeof entry === 'string' ? entry : JSON.stringify(entry) };
  }
  const isShare = field.type === 'quantity' && field.bare && !reading.unit;
  const number = isShare ? tidy(reading.value * 100) : reading.value;
  return {
    text: formatNumber(number, notation, digitsFor(number)),
    number,
    unit: isShare ? '%' : reading.unit,
  };
}

/** Typed text as the design holds it. `echo` says that the reading is worth showing. */
export function entryFor(
  text: string,
  field: NumericField,
  language: Language,
  unit: Unit | undefined,
): { entry: unknown; echo?: boolean } {
  const reading = readTyped(text, field, language, unit);
  if ('error' in reading)
    return { entry: reading.error === 'empty' ? null : { typed: text, language, unit } };
  return { entry: unit ? `${reading.value} ${reading.unit ?? unit}` : reading.value, echo: !reading.plain };
}
