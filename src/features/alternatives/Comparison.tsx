import type { ReactNode } from 'react';
import { COUNTS, score } from '../../core/search/rows';
import type { Value } from '../../core/worksheet/message';
import { resultLabel } from '../../text/labels';
import { Icon } from '../../ui/Icon';
import { Scrollable } from '../../ui/Scrollable';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { AdoptButton, Marks, type Placed } from './parts';

/** The results that V-belts name otherwise. */
const COUNT_OF: Record<string, string> = { faceWidth: 'width', staticShaftLoad: 'shaftLoad' };

/** Whether a drive leads the others on a figure. On a tie between all of them, none does. */
function leads(row: Placed, rows: Placed[], key: string): boolean {
  const count = COUNTS.find((each) => each === (COUNT_OF[key] ?? key));
  if (!count) return false;
  const scores = rows.map((each) => score(each[count]));
  return score(row[count]) === Math.min(...scores) && new Set(scores).size > 1;
}

export function Comparison({ rows, onClear }: { rows: Placed[]; onClear(): void }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const results = rows.map((row): Record<string, Value | undefined> => row.results);
  const keys = Object.keys(results[0] ?? {}).filter((key) => key !== 'section');
  return (
    <div className="card comparison">
      <h3>{t('alternatives.comparison')}</h3>
      <Scrollable>
        <table className="data">
          <thead>
            <tr>
              <td />
              {rows.map((row) => (
                <th key={row.id} scope="col">
                  {t('alternatives.place', { number: row.place })} <Marks row={row} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {keys.map((key) => (
              <tr key={key} data-compared={key}>
                <th scope="row">{resultLabel(key, writer)}</th>
                {rows.map((row, index) => (
                  <td key={row.id} className={leads(row, rows, key) ? 'leading' : undefined}>
                    <Shown value={results[index]?.[key] ?? ''} />
                    {leads(row, rows, key) && (
                      <span className="leads">
                        <Icon name="pass" /> <span className="visually-hidden">{t('alternatives.best')}</span>
                      </span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
            <tr>
              <td />
              {rows.map((row) => (
                <td key={row.id}>
                  <AdoptButton row={row} />
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </Scrollable>
      <button type="button" name="clear-comparison" onClick={onClear}>
        {t('alternatives.clearComparison')}
      </button>
    </div>
  );
}
