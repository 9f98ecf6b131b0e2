import { memo, useCallback, useMemo, useState, type ReactNode } from 'react';
import { atMost } from '../../core/quantity/compare';
import { MAX_CENTRE_SHIFT } from '../../core/search/tolerances';
import type { Row } from '../../core/search/rows';
import type { Searched } from '../../core/search/search';
import { useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { Comparison } from './Comparison';
import { DriveChart } from './DriveChart';
import { DriveTable } from './DriveTable';
import type { Placed } from './parts';

const MOST_COMPARED = 3;

const movesWanted = ({ centreDistance, centreShift }: Row): boolean =>
  !atMost(Math.abs(centreShift), MAX_CENTRE_SHIFT * (centreDistance - centreShift));

/** The first of each set of drives that differ only in belt length, and any others that `keep` names. */
function onePerPulleys(rows: Row[], keep: string[]): Row[] {
  const seen = new Set<string>();
  return rows.filter((row) => {
    const key = [row.section, row.beltCount, row.smallDiameter, row.largeDiameter].join();
    const first = !seen.has(key);
    seen.add(key);
    return first || keep.includes(row.id);
  });
}

/** The figures are those of the design's own drive. */
interface Props extends Pick<Row, 'id' | 'overallLength' | 'shaftLoad'> {
  searched: Searched;
  /** Drives of this kind differ in their number of belts. */
  counted: boolean;
}

/** The drives that were found: as a table, side by side and as a chart. */
export const Drives = memo(function Drives(props: Props): ReactNode {
  const { searched, counted, id: inUse, overallLength, shaftLoad } = props;
  const { t } = useWriter();
  const [everyLength, setEveryLength] = useState(false);
  const [ticked, setTicked] = useState<string[]>([]);

  const rows = useMemo(
    () =>
      (everyLength ? searched.rows : onePerPulleys(searched.rows, [inUse, ...ticked])).map((row, index) => ({
        ...row,
        place: index + 1,
        inUse: row.id === inUse,
        movesWanted: movesWanted(row),
      })),
    [searched, everyLength, inUse, ticked],
  );
  const compared = useMemo(
    () => ticked.flatMap((id) => rows.find((row) => row.id === id) ?? []),
    [rows, ticked],
  );
  // A fourth tick takes the place of the first. The chart redraws late, so this must not rest on the ticks that it saw.
  const onCompare = useCallback(
    ({ id }: Placed): void =>
      setTicked((ids) => {
        const others = ids.filter((each) => each !== id && searched.rows.some((row) => row.id === each));
        return ids.includes(id) ? others : [...others, id].slice(-MOST_COMPARED);
      }),
    [searched],
  );
  const present = useMemo(() => ({ overallLength, shaftLoad }), [overallLength, shaftLoad]);
  // The chart has a marker for every drive, so it is redrawn after the tick has been painted.
  const chart = useSettled(
    useMemo(() => ({ rows, compared, present, onCompare }), [rows, compared, present, onCompare]),
  );

  return (
    <>
      <div className="card drives-card">
        <DriveTable key={searched.aim} {...{ rows, compared, counted, onCompare }}>
          <label className="tick">
            <input
              type="checkbox"
              name="every-length"
              checked={everyLength}
              onChange={(event) => setEveryLength(event.target.checked)}
            />
            {t('alternatives.everyLength')}
          </label>
        </DriveTable>
        {compared.length < 2 && <p className="help">{t('alternatives.compareHint')}</p>}
      </div>
      {compared.length > 1 && <Comparison rows={compared} onClear={() => setTicked([])} />}
      <DriveChart {...chart} counted={counted} />
    </>
  );
});
