import { dateLocale, type Notation } from '../../core/quantity/notation';

/** A date in the language's calendar, with its month in words, so that no reader takes it for the day. */
export const longDate = (date: Date, notation: Notation): string =>
  date.toLocaleDateString(dateLocale(notation), { dateStyle: 'long' });
