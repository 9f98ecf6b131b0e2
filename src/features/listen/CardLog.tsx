import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { readLog } from '../../core/design/log';
import { formatDay } from '../../core/quantity/calendar';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import './cardLog.css';
import { frequencyOf } from './entries';

interface Props {
  design: Design;
  /** The room that the card has, in rows to write in by hand. Two printed entries take the room of one. */
  rows: number;
}

const COLUMNS = ['date', 'reading', 'work', 'by'] as const;

function Table({ design, rows }: Props): ReactNode {
  const { t, notation, separator } = useWriter();
  const { entries } = readLog(design);
  const printed = entries.slice(-Math.max(1, 2 * (rows - 1)));
  const blank = Math.max(0, rows - Math.ceil(printed.length / 2));
  if (printed.length + blank === 0) return null;
  return (
    <table className="data machine-log">
      <thead>
        <tr>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              {t(`log.columns.${column}`)}
              {column === 'work' &&
                printed.length < entries.length &&
                ` ${t('log.latest', { printed: printed.length, all: entries.length })}`}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {printed.map((entry, index) => {
          const frequency = frequencyOf(entry);
          const changed = entry.kind === 'belt-change';
          return (
            <tr key={index} className="machine-log-entry">
              <td>{formatDay(entry.date, notation)}</td>
              <td>{frequency && <Shown value={frequency} />}</td>
              <td>
                {changed && t('log.kinds.belt-change')}
                {changed && entry.note && separator}
                <bdi>{entry.note}</bdi>
              </td>
              <td />
            </tr>
          );
        })}
        {Array.from({ length: blank }, (_, index) => (
          <tr key={index}>
            {COLUMNS.map((column) => (
              <td key={column} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** For a fitting card: the latest entries of the design's log, then empty rows. */
export function CardLog(props: Props): ReactNode {
  return (
    <WithTexts name="listen">
      <Table {...props} />
    </WithTexts>
  );
}
