import { dateLocale, type Notation } from '../../core/quantity/notation';

const formats = new Map<string, Intl.DateTimeFormat>();

/** A stored time in the language's calendar; empty if it is not a time. */
export function formatTime(iso: string | undefined, notation: Notation): string {
  const time = Date.parse(iso ?? '');
  if (Number.isNaN(time)) return '';
  const locale = dateLocale(notation).toString();
  const format =
    formats.get(locale) ?? new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  formats.set(locale, format);
  return format.format(time);
}
