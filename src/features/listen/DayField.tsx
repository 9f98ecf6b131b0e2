import { useMemo, type ReactNode } from 'react';
import { calendarOf, localDay, type CalendarDay } from '../../core/quantity/calendar';
import { useWriter } from '../../ui/useWriter';

const YEARS_BACK = 20;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** A day in the language's calendar. The browser's own date field knows only the Gregorian one. */
export function DayField({ value, onChange }: { value: string; onChange(day: string): void }): ReactNode {
  const { t, show, notation } = useWriter();
  const { calendar, months, thisYear } = useMemo(() => {
    const calendar = calendarOf(notation);
    const { year } = calendar.partsOf(localDay(new Date()));
    const months = range(1, 12).map((month) => calendar.monthName(calendar.dayOf({ year, month, day: 1 })));
    return { calendar, months, thisYear: year };
  }, [notation]);
  const parts = calendar.partsOf(value);
  const options: Record<keyof CalendarDay, number[]> = {
    day: range(1, calendar.partsOf(calendar.dayOf({ ...parts, day: 31 })).day),
    month: range(1, 12),
    year: [...new Set([...range(thisYear - YEARS_BACK, thisYear), parts.year])].sort((a, b) => b - a),
  };
  return (
    <fieldset className="field">
      <legend>{t('log.date')}</legend>
      <div className="log-date">
        {(['day', 'month', 'year'] as const).map((part) => (
          <select
            key={part}
            name={`log-${part}`}
            aria-label={t(`log.parts.${part}`)}
            value={parts[part]}
            onChange={({ target }) => onChange(calendar.dayOf({ ...parts, [part]: Number(target.value) }))}
          >
            {options[part].map((number) => (
              <option key={number} value={number}>
                {part === 'month' ? months[number - 1] : show(number)}
              </option>
            ))}
          </select>
        ))}
      </div>
    </fieldset>
  );
}
