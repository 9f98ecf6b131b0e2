import { useLayoutEffect, useMemo, useRef } from 'react';
import type { Design } from '../../core/design/design';
import type { Evaluation } from '../../core/design/evaluate';
import { useTimelines } from '../../store/drafts';
import type { PartProps } from '../../ui/view';

/** The design's results or, while a field is invalid, the last that it had: never another design's. */
export function useLastSolved(design: Design, evaluation?: Evaluation): PartProps | undefined {
  const lineageId = useTimelines((timelines) => timelines[design.calculator]?.now.lineageId);
  const fresh = useMemo(() => (evaluation?.ok ? { ...evaluation, design } : undefined), [evaluation, design]);
  // A ref, since state would draw the page twice for each key.
  const kept = useRef({ lineageId, solved: fresh });
  useLayoutEffect(() => {
    if (fresh) kept.current = { lineageId, solved: fresh };
  });
  return fresh ?? (kept.current.lineageId === lineageId ? kept.current.solved : undefined);
}
