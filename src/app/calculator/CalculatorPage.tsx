import { useCallback, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { evaluate } from '../../core/design/evaluate';
import { editDraft, useDrafts, useTimelines } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import { createWriter } from '../../text/writer';
import { ApplyContext, type Patch } from '../../ui/editing';
import { Form } from '../../ui/form/Form';
import { Answer } from '../../ui/report/Answer';
import { Lazy, useSettled } from '../../ui/schedule';
import { useWriter, WriterContext } from '../../ui/useWriter';
import type { PartProps, View } from '../../ui/view';
import { useUndoKeys } from '../designs/useUndoKeys';
import { Examples } from './Examples';
import { Jumps } from './Jumps';
import { Outcome } from './Outcome';
import { PrintButton } from '../print/PrintButton';
import './calculatorPage.css';

const loadPrintHead = (): Promise<typeof import('../print/PrintHead')> => import('../print/PrintHead');
const loadToolbar = (): Promise<typeof import('../designs/Toolbar')> => import('../designs/Toolbar');
const loadNotices = (): Promise<typeof import('../designs/Notices')> => import('../designs/Notices');

export function CalculatorPage({ id, view }: { id: string; view: View }): ReactNode {
  const { calculator } = view;
  const design = useDrafts((drafts) => drafts[id]) as Design;
  const apply = useCallback((patch: Patch) => editDraft(id, patch), [id]);
  const evaluation = useMemo(() => evaluate(calculator, design), [calculator, design]);
  useUndoKeys(id);

  // While a field is invalid, the last results stay on the page, marked as stale: never another design's.
  const line = useTimelines((timelines) => timelines[id]?.now.lineageId);
  const fresh = useMemo(() => (evaluation.ok ? { ...evaluation, design } : undefined), [evaluation, design]);
  const [kept, setKept] = useState<{ line?: string; solved?: PartProps }>({});
  if (fresh && fresh !== kept.solved) setKept({ line, solved: fresh });
  const last = fresh ?? (kept.line === line ? kept.solved : undefined);

  const { notation, texts } = useWriter();
  const chosen = useSettings((settings) => settings.units);
  const units = chosen === 'auto' ? ((last && calculator.units?.(last.solution)) ?? 'si') : chosen;
  const writer = useMemo(() => createWriter({ notation, units, texts }), [notation, units, texts]);
  const summary = useMemo(() => ({ view, design, evaluation }), [view, design, evaluation]);
  // A key press paints its own field and the answer. The rest follows at once, but can be interrupted by the next.
  // A field's error, and what saves, shares or prints the design, must never lag.
  const lagging = useDeferredValue(evaluation);
  const hints = evaluation.ok && lagging.ok ? lagging : evaluation;
  const outcome = useSettled(last);

  return (
    <WriterContext value={writer}>
      <ApplyContext value={apply}>
        <div className="page-head screen-only">
          <div className="page-title">
            <h1>{writer.find(`calculators.${id}.name`)}</h1>
            {design.name && <bdi data-design-name>{design.name}</bdi>}
          </div>
          <div className="actions">
            <div className="toolbar">
              <Lazy load={loadToolbar} props={summary} />
            </div>
            <PrintButton {...summary} />
          </div>
        </div>
        <Lazy load={loadNotices} props={summary} />
        <Lazy load={loadPrintHead} props={summary} />
        <Answer evaluation={evaluation} last={last} />
        <div className="workbench">
          <div className="shortcuts screen-only">
            <Examples id={id} examples={calculator.examples} />
            <Jumps />
          </div>
          <Form calculator={calculator} layout={view.form} design={design} evaluation={hints} />
          {outcome && <Outcome view={view} last={outcome} stale={!fresh} />}
        </div>
      </ApplyContext>
    </WriterContext>
  );
}
