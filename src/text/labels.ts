import type { Problem } from '../core/worksheet/findings';
import { PLAIN_DIGITS, type Writer } from './writer';

/** An override is named as the result that it replaces, unless it has a label of its own. */
export const fieldLabel = (key: string, { find }: Writer): string =>
  find(`fields.${key}`) ?? find(`results.${key}`) ?? key;

export const resultLabel = (key: string, { find }: Writer): string => find(`results.${key}`) ?? key;

export const optionLabel = (key: string, option: string, { find }: Writer): string =>
  find(`options.${key}.${option}`) ?? option;

/** `flights.0.lift` is "Flights 1, Lift". */
export function pathLabel(path: string, writer: Writer): string {
  const [key = '', index, column] = path.split('.');
  if (index === undefined) return fieldLabel(key, writer);
  const row = `${fieldLabel(key, writer)} ${writer.show(Number(index) + 1)}`;
  if (!column) return row;
  // Made only of isolated parts, it would have no direction, and be set left to right in a Persian sentence.
  return writer.t('form.cell', { row, column: fieldLabel(column, writer) }).replace(/[\u2068\u2069]/g, '');
}

/** A problem with the name of its field in front. */
export const problemText = ({ field, message }: Problem, writer: Writer): string =>
  `${pathLabel(field, writer)}: ${writer.show(message, PLAIN_DIGITS)}`;
