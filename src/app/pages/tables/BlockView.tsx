import { useId, type ReactNode } from 'react';
import { unitSymbol } from '../../../core/quantity/notation';
import { isUnit } from '../../../core/quantity/units';
import type { Value } from '../../../core/worksheet/message';
import { Scrollable } from '../../../ui/Scrollable';
import { Shown } from '../../../ui/Shown';
import { useWriter } from '../../../ui/useWriter';
import { MARKS, type Block, type Cell, type Grid, type Mark } from './sheet';

/** More than any table has, so that nothing is rounded. */
const EVERY_DIGIT = 10;
const SIGNS: Record<Mark, string> = { estimate: '*', corrected: '†' };
const NO_FIGURE = '—';

const markOf = (cell: Cell): Mark | undefined =>
  cell && typeof cell === 'object' && 'mark' in cell ? cell.mark : undefined;

function CellView({ cell }: { cell: Cell }): ReactNode {
  const { t, notation } = useWriter();
  if (cell === null) return NO_FIGURE;
  if (typeof cell === 'object' && 'label' in cell) {
    const { label, unit } = cell;
    return (
      <>
        <Shown value={label} />{' '}
        {unit && <bdi dir="ltr">({isUnit(unit) ? unitSymbol(unit, notation.language) : unit})</bdi>}
      </>
    );
  }
  if (typeof cell === 'object' && 'mark' in cell) {
    return (
      <>
        <CellView cell={cell.figure} />
        <span role="img" aria-label={t(`legend.${cell.mark}`)}>
          {SIGNS[cell.mark]}
        </span>
      </>
    );
  }
  if (typeof cell === 'object' && 'from' in cell) {
    return (
      <span className="range">
        <CellView cell={cell.from} /> {t('cells.to')} <CellView cell={cell.to} />
      </span>
    );
  }
  return <Shown value={cell} digits={EVERY_DIGIT} />;
}

function Legend({ cells }: { cells: Cell[] }): ReactNode {
  const { t } = useWriter();
  const marks = MARKS.filter((mark) => cells.some((cell) => markOf(cell) === mark));
  const entries = marks.map((mark) => `${SIGNS[mark]} ${t(`legend.${mark}`)}`);
  if (cells.includes(null)) entries.push(`${NO_FIGURE} ${t('legend.noFigure')}`);
  return entries.length > 0 && <p className="help">{entries.join('\u2003')}</p>;
}

function GridView({ grid, titleId }: { grid: Grid; titleId: string }): ReactNode {
  const { t, show, notation } = useWriter();
  const { across, head } = grid;
  const nameOf = ([name]: Cell[]): string => show(name as Value);
  const rows = grid.alphabetical
    ? grid.rows.toSorted((one, other) => nameOf(one).localeCompare(nameOf(other), notation.language))
    : grid.rows;
  const headings = head.map((cell, column) => (
    <th key={column} scope="col" rowSpan={across && column === 0 ? 2 : undefined}>
      <div className="heading">
        <CellView cell={cell} />
      </div>
    </th>
  ));
  return (
    <>
      <div className="grid-block">
        <Scrollable>
          <table className="data" aria-labelledby={titleId}>
            <thead>
              {across && (
                <tr>
                  {headings[0]}
                  <th colSpan={head.length - 1}>
                    <CellView cell={across} />
                  </th>
                </tr>
              )}
              <tr>{headings.slice(across ? 1 : 0)}</tr>
            </thead>
            <tbody>
              {rows.map(([name = null, ...cells], index) => (
                <tr key={index}>
                  <th scope="row">
                    <div className="heading">
                      <CellView cell={name} />
                    </div>
                  </th>
                  {cells.map((cell, column) => (
                    <td key={column} className={markOf(cell)}>
                      <CellView cell={cell} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scrollable>
        <p className="help more-columns screen-only">{t('sheet.moreColumns')}</p>
      </div>
      <Legend cells={rows.flat()} />
    </>
  );
}

export function BlockView({ block }: { block: Block }): ReactNode {
  const { show } = useWriter();
  const titleId = useId();
  return (
    <div className={'rows' in block ? 'block' : 'block size-block'}>
      <h3 id={titleId}>
        <CellView cell={block.title} />
      </h3>
      {block.about && <p className="help">{show(block.about)}</p>}
      {'rows' in block ? (
        <GridView grid={block} titleId={titleId} />
      ) : (
        <ul className="sizes">
          {block.sizes.map((size) => (
            <li key={size}>
              <CellView cell={size} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
