import { useState, type ReactNode } from 'react';
import { formatNumber, unitSymbol } from '../../core/quantity/notation';
import { express, q, unitFor, type Measure } from '../../core/quantity/quantity';
import { EXACT_DIGITS, roundForUse } from '../../core/quantity/rounding';
import { score } from '../../core/search/rows';
import { Scrollable } from '../../ui/Scrollable';
import { useWriter } from '../../ui/useWriter';
import { AdoptButton, Marks, type Placed } from './parts';

const MEASURES = {
  beltCount: undefined,
  centreDistance: 'length',
  overallLength: 'length',
  width: 'length',
  shaftLoad: 'force',
  speedError: 'share',
} satisfies Record<string, Measure | undefined>;

type Column = keyof typeof MEASURES;
type SortKey = Column | 'place';
const COLUMNS = Object.keys(MEASURES) as Column[];

/** Rows shown at first, and added by each tap on "more". */
const PAGE = { first: 6, more: 20 };

interface Props {
  rows: Placed[];
  compared: Placed[];
  counted: boolean;
  onCompare(row: Placed): void;
  /** Controls to show under the table. */
  children: ReactNode;
}

export function DriveTable({ rows, compared, counted, onCompare, children }: Props): ReactNode {
  const { t, show, units, notation } = useWriter();
  const [sort, setSort] = useState<{ key: SortKey; sign: number }>({ key: 'place', sign: 1 });
  const [count, setCount] = useState(PAGE.first);
  const columns = COLUMNS.filter((column) => counted || column !== 'beltCount');
  const labelOf = (column: Column): string =>
    t(counted && column === 'width' ? 'columns.faceWidth' : `columns.${column}`);
  const sorted = rows.toSorted((a, b) => sort.sign * (score(a[sort.key]) - score(b[sort.key])));

  const unitOf = (column: Column): string => {
    const measure = MEASURES[column];
    return measure ? unitSymbol(unitFor(measure, units), notation.language) : '';
  };
  const numberIn = (row: Placed, column: Column): string => {
    const measure = MEASURES[column];
    if (!measure) return show(row[column]);
    const { value, unit } = express(q(row[column], measure), units);
    const use = column === 'centreDistance' || column === 'overallLength' ? 'tape' : undefined;
    return formatNumber(roundForUse(value, unit, use), notation, EXACT_DIGITS);
  };
  const head = (key: SortKey, label: string, unit?: string): ReactNode => (
    <th
      key={key}
      scope="col"
      className={key === 'place' ? 'drive-name' : undefined}
      aria-sort={sort.key !== key ? undefined : sort.sign > 0 ? 'ascending' : 'descending'}
    >
      <button
        type="button"
        name="sort"
        value={key}
        onClick={() => setSort({ key, sign: sort.key === key ? -sort.sign : 1 })}
      >
        <span>{label}</span>
        <span className="sort-unit">
          <bdi>{unit}</bdi>
        </span>
      </button>
    </th>
  );

  return (
    <>
      <Scrollable>
        <table className="drives" aria-label={t('alternatives.title')}>
          <thead>
            <tr>
              <th scope="col" className="drive-tick">
                <span className="visually-hidden">{t('alternatives.compare')}</span>
              </th>
              {head('place', t('columns.rank'))}
              {columns.map((column) => head(column, labelOf(column), unitOf(column)))}
              <th scope="col" className="drive-adopt">
                <span className="visually-hidden">{t('alternatives.use')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {sorted.slice(0, count).map((row) => {
              const [belts, pulleys] = row.name;
              return (
                <tr key={row.id} className={row.inUse ? 'in-use' : undefined}>
                  <td className="drive-tick">
                    <label className="tick">
                      <input
                        type="checkbox"
                        name="compare"
                        aria-label={t('alternatives.compareDrive', { drive: [belts, pulleys] })}
                        checked={compared.includes(row)}
                        onChange={() => onCompare(row)}
                      />
                    </label>
                  </td>
                  <th scope="row" className="drive-name">
                    <span className="drive-belts">
                      <small className="drive-place">{show(row.place)}</small> <strong>{show(belts)}</strong>
                    </span>
                    <span className="drive-pulleys">{show(pulleys)}</span>
                    <Marks row={row} />
                  </th>
                  {columns.map((column) => (
                    <td key={column} data-column={column}>
                      <small className="cell-label">{labelOf(column)}</small>
                      <bdi dir="ltr">
                        {numberIn(row, column)}
                        <small className="cell-unit"> {unitOf(column)}</small>
                      </bdi>
                    </td>
                  ))}
                  <td className="drive-adopt">
                    <AdoptButton row={row} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scrollable>
      <div className="drives-foot">
        {rows.length > count && (
          <button type="button" name="more" onClick={() => setCount(count + PAGE.more)}>
            {t('alternatives.more', { number: rows.length - count })}
          </button>
        )}
        {children}
      </div>
    </>
  );
}
