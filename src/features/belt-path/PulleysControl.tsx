import { useMemo, useState, type ReactNode } from 'react';
import type { Fit } from '../../core/calculators/belt-path/fit';
import type { Pulley } from '../../core/calculators/belt-path/inputs';
import { betterIndex, placeForAnother, reordered } from '../../core/calculators/belt-path/rearrange';
import { LIMITS, type Entries } from '../../core/design/design';
import { written } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { useDrafts } from '../../store/drafts';
import { pathLabel } from '../../text/labels';
import { useApply } from '../../ui/editing';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import './belt-path.css';
import { Board } from './Board';
import { rowAt, sceneOf, unitOf, type Scene } from './scene';

/** The row for a pulley that is added, in the units of the first one. */
function rowFor({ rows }: Scene, pulley: Pulley): Entries {
  const first = at(rows, 0);
  const diameter = written(pulley.diameter, unitOf(first, 'diameter'));
  return rowAt({ x: first.x, y: first.y, diameter, side: pulley.side }, pulley, pulley.diameter / 50);
}

/** From a blank start, two pulleys to drag into place. */
const FIRST_ROWS: Entries[] = [
  { x: '0 mm', y: '0 mm', diameter: '100 mm' },
  { x: '500 mm', y: '0 mm', diameter: '100 mm' },
];

/** A pulley that the belt runs on at once. Where there is no room for one, a row to fill in. */
function lastRow(scene: Scene, side: Pulley['side']): Entries {
  const first = FIRST_ROWS[scene.rows.length];
  if (first) return { ...first, side };
  const pulley = scene.path && placeForAnother(scene.path, side);
  return pulley ? rowFor(scene, pulley) : { side };
}

/** The rows with one pulley more. It takes the first of the rows that a blank start leaves empty. */
function withAnother(scene: Scene, side: Pulley['side']): Entries[] {
  const empty = scene.rows.findIndex((row) => Object.keys(row).length === 0);
  const first = FIRST_ROWS[empty];
  return first ? scene.rows.with(empty, { ...first, side }) : [...scene.rows, lastRow(scene, side)];
}

/** The board, and under it the same pulleys as numbers. */
export function PulleysControl(props: ControlProps): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const apply = useApply();
  const entries = useDrafts((drafts) => drafts['belt-path']?.inputs);
  const scene = useMemo(() => sceneOf(entries ?? {}), [entries]);
  const { rows, pulleys } = scene;
  const fit = scene.solution?.fit;
  const [held, setHeld] = useState(false);
  const [lastMoved, setLastMoved] = useState<number>();

  const fault = Object.keys(props.errors).find((path) => /^pulleys\.\d+$/.test(path));
  const faulty = fault === undefined ? undefined : Number(fault.split('.')[1]);
  const rethreading = useMemo(() => {
    if (held || faulty === undefined || !pulleys.every((pulley) => !!pulley)) return undefined;
    for (const from of [lastMoved ?? faulty, faulty].filter((index) => index < pulleys.length)) {
      const to = betterIndex(pulleys, from);
      if (to !== undefined) return { from, to };
    }
  }, [held, faulty, lastMoved, pulleys]);

  function rethread({ from, to }: { from: number; to: number }): void {
    // The pulley that fits the length is named by its number, which must follow it.
    const moved = reordered([...rows.keys()], from, to).indexOf(Number(entries?.movedPulley) - 1);
    apply({ inputs: { pulleys: reordered(rows, from, to), ...(moved >= 0 && { movedPulley: moved + 1 }) } });
  }
  function keep({ index, path }: Fit): void {
    const placed = rowAt(at(rows, index), at(path.pulleys, index), path.length / 1e5);
    apply({
      inputs: { pulleys: rows.with(index, placed), length: null, movedPulley: null, moveDirection: null },
    });
  }
  function move(index: number, row: Entries): void {
    setLastMoved(index);
    apply({ inputs: { pulleys: rows.with(index, row) } });
  }

  return (
    <>
      <Board {...{ scene, faulty, held }} onHold={setHeld} onMove={move} />
      <p id="board-help" className="help">
        {t(pulleys.some(Boolean) ? 'board.help' : 'board.empty')} {fit && t('board.fitHelp')}
      </p>
      {fault && (
        <p className="error">
          <Icon name="warning" />
          <span>
            {t('drawing.named', { name: pathLabel(fault, writer), value: props.errors[fault] ?? '' })}
          </span>
        </p>
      )}
      <div className="chips board-actions">
        {rethreading && (
          <button type="button" name="rethread" className="primary" onClick={() => rethread(rethreading)}>
            {t('board.rethread', { pulley: rethreading.from + 1, place: rethreading.to + 1 })}
          </button>
        )}
        {fit && (
          <button type="button" name="keep-place" onClick={() => keep(fit)}>
            {t('board.keep')}
          </button>
        )}
        {(['inside', 'outside'] as const).map((side) => (
          <button
            key={side}
            type="button"
            name={`add-${side}`}
            disabled={rows.length >= LIMITS.rows}
            onClick={() => apply({ inputs: { pulleys: withAnother(scene, side) } })}
          >
            <Icon name="add" /> {t(`board.add.${side}`)}
          </button>
        ))}
      </div>
      <ListControl {...props} newRow={() => lastRow(scene, 'inside')} />
    </>
  );
}
