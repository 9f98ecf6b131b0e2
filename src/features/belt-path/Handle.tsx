import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { FURTHEST, type Pulley } from '../../core/calculators/belt-path/inputs';
import type { Entries } from '../../core/design/design';
import { q } from '../../core/quantity/quantity';
import { toSi } from '../../core/quantity/units';
import type { Frame } from '../../ui/figure/drawing';
import { useWriter } from '../../ui/useWriter';
import type { Region } from './Belt';
import { decadeBelow, rowAt, snapped, unitOf } from './scene';

const ARROWS: Record<string, [axis: 'x' | 'y', sign: number]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};

/** A press that travels less than this is a tap, and moves nothing, px. */
const TAP = 3;

/** Where a drag began. */
interface Grab {
  pointer: number;
  clientX: number;
  clientY: number;
  pulley: Pulley;
  row: Entries;
  moved: boolean;
}

interface Props {
  index: number;
  pulley: Pulley;
  row: Entries;
  frame: Frame & { seen: Region };
  onMove(row: Entries): void;
  onHold(held: boolean): void;
}

const within = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low, -FURTHEST), high, FURTHEST);

/** The grip on one pulley, for finger, mouse and arrow keys. Escape puts a dragged pulley back. */
export function Handle({ index, pulley, row, frame, onMove, onHold }: Props): ReactNode {
  const { t } = useWriter();
  const grab = useRef<Grab>(undefined);
  const { scale, seen } = frame;

  function press(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const { pointerId, clientX, clientY, currentTarget } = event;
    currentTarget.setPointerCapture(pointerId);
    currentTarget.focus({ preventScroll: true });
    grab.current = { pointer: pointerId, clientX, clientY, pulley, row, moved: false };
    onHold(true);
  }
  function drag({ pointerId, clientX, clientY }: PointerEvent): void {
    const from = grab.current;
    if (from?.pointer !== pointerId) return;
    const [right, up] = [clientX - from.clientX, from.clientY - clientY];
    from.moved ||= Math.hypot(right, up) >= TAP;
    const x = within(from.pulley.x + right / scale, seen.left, seen.right);
    const y = within(from.pulley.y + up / scale, seen.bottom, seen.top);
    const moved = rowAt(from.row, { x, y }, 2 / scale);
    if (from.moved && (moved.x !== row.x || moved.y !== row.y)) onMove(moved);
  }
  function release(): void {
    if (!grab.current) return;
    grab.current = undefined;
    onHold(false);
  }
  function key(event: KeyboardEvent): void {
    if (event.key === 'Escape' && grab.current) {
      onMove(grab.current.row);
      return release();
    }
    const [axis, sign] = ARROWS[event.key] ?? [];
    if (!axis || !sign || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const unit = unitOf(row, axis);
    const step = decadeBelow((seen.right - seen.left) / 20, unit) / (event.shiftKey ? 10 : 1);
    const to = within(pulley[axis] + sign * toSi(step, unit), -Infinity, Infinity);
    onMove({ ...row, [axis]: snapped(to, unit, step / 1e6) });
  }

  const [left, top] = frame.at(pulley.x, pulley.y);
  const size = pulley.diameter * scale;
  return (
    <button
      type="button"
      className="board-handle"
      name={`move-${index + 1}`}
      aria-label={t('board.handle', {
        pulley: index + 1,
        x: q(pulley.x, 'length'),
        y: q(pulley.y, 'length'),
      })}
      aria-describedby="board-help"
      style={{ left, top, width: size, height: size }}
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onKeyDown={key}
    />
  );
}
