import { useMemo } from 'react';
import type { Design } from '../../core/design/design';
import { evaluate, PENDING, type Evaluation } from '../../core/design/evaluate';
import type { Calculator } from '../../core/worksheet/calculator';
import { useSettled } from '../../ui/schedule';

/** A design's results. A `deferred` calculator has its fields checked with each key, and is solved when typing pauses. */
export function useEvaluation(calculator: Calculator | undefined, design: Design): Evaluation | undefined {
  const awaited = calculator?.deferred ? design : undefined;
  const waiting = useSettled(awaited) !== awaited && !!awaited;
  return useMemo(() => {
    if (!calculator) return undefined;
    if (waiting) return evaluate({ ...calculator, solve: () => PENDING }, design);
    const start = performance.now();
    const evaluation = evaluate(calculator, design);
    if (calculator.deferred) performance.measure('deferred-solve', { start });
    return evaluation;
  }, [calculator, design, waiting]);
}
