/** Days, held as YYYY-MM-DD in the Gregorian calendar and shown in the language's own. */
import { LANGUAGE_RULES } from './languages';
import { dateLocale, type Notation } from './notation';

const DAY_MS = 24 * 60 * 60 * 1000;

const dayAt = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** The day that it is by the device's clock. */
export const localDay = (now: Date): string => dayAt(now.getTime() - now.getTimezoneOffset() * 60_000);

export const formatDay = (day: string, notation: Notation): string =>
  new Date(day).toLocaleDateString(dateLocale(notation), { dateStyle: 'long', timeZone: 'UTC' });

export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

export interface Calendar {
  partsOf(day: string): CalendarDay;
  /** A day past the end of its month gives the month's last. */
  dayOf(parts: CalendarDay): string;
  monthName(day: string): string;
}

/** The language's calendar, which has twelve months in a solar year. */
export function calendarOf(notation: Notation): Calendar {
  const numeric = new Intl.DateTimeFormat(LANGUAGE_RULES[notation.language].locale, {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });
  const names = new Intl.DateTimeFormat(dateLocale(notation).toString(), { month: 'long', timeZone: 'UTC' });
  function partsAt(time: number): CalendarDay {
    const parts = numeric.formatToParts(time);
    const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return { year: part('year'), month: part('month'), day: part('day') };
  }
  const rank = ({ year, month, day }: CalendarDay): number => (year * 13 + month) * 32 + day;
  function dayOf(parts: CalendarDay): string {
    // Bisects for the last day that is not after it, within two years of a first guess.
    let low = Math.round((parts.year - partsAt(0).year - 2) * 365.25);
    for (let stride = 1024; stride >= 1; stride /= 2)
      if (rank(partsAt((low + stride) * DAY_MS)) <= rank(parts)) low += stride;
    return dayAt(low * DAY_MS);
  }
  return {
    partsOf: (day) => partsAt(Date.parse(day)),
    dayOf,
    monthName: (day) => names.format(Date.parse(day)),
  };
}
