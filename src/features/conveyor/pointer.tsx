import { createContext, useState, type ReactNode } from 'react';
import type { Conveyor } from '../../core/calculators/conveyor/conveyor';
import { unitFor } from '../../core/quantity/quantity';
import { useWriter } from '../../ui/useWriter';
import { roundStep } from '../../core/quantity/roundStep';

interface Pointer {
  /** The place pointed at, from the tail, and the round step that it moves by. */
  distance: number;
  step: number;
  moveTo(distance: number): void;
}

/** A context, so that a move redraws the marks and the read-out but not the chart under them. */
export const PointerContext = createContext<Pointer>({ distance: 0, step: 1, moveTo: () => undefined });

/** Starts at the point asked for in the form, or else midway, and goes back there when that changes. */
export function Pointing({ conveyor, children }: { conveyor: Conveyor; children: ReactNode }): ReactNode {
  const unit = unitFor('distance', useWriter().units);
  const { length } = conveyor.profile;
  const start = conveyor.inputs.pointDistance ?? length / 2;
  const step = roundStep(length / 100, unit);
  const [moved, setMoved] = useState<{ from: number; to: number }>();
  const distance = Math.min(length, moved?.from === start ? moved.to : start);
  const moveTo = (to: number): void =>
    setMoved({ from: start, to: Math.max(0, Math.round(to / step) * step) });
  return <PointerContext value={{ distance, step, moveTo }}>{children}</PointerContext>;
}
