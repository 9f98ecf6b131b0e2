import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { goalOf, type Design } from '../../core/design/design';
import type { Calculator } from '../../core/worksheet/calculator';
import { editDraft, useDrafts } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import { createWriter } from '../../text/writer';
import { ApplyContext, type Patch } from '../../ui/editing';
import { SymbolsContext } from '../../ui/KeySymbol';
import { Lazy, usePaperWanted } from '../../ui/schedule';
import { useWriter, WriterContext } from '../../ui/useWriter';
import type { ViewFile } from '../../ui/view';
import { useUndoKeys } from '../designs/useUndoKeys';
import type { GoalAnswer } from '../goal/GoalSearch';
import { loadGoalSearch } from '../goal/parts';
import { PrintButton } from '../print/PrintButton';
import './calculatorPage.css';
import type { EditorProps } from './editor';
import { loadNotices, loadPaper, loadToolbar, usePaperLoaded } from './parts';
import { useCourse } from './useCourse';
import { useEvaluation } from './useEvaluation';
import { useLastSolved } from './useLastSolved';
import { useSolver } from './useSolver';
import { Workbench } from './Workbench';

/** Draws nothing until printing starts. */
function PaperWhenWanted({ editor }: { editor: EditorProps }): ReactNode {
  const { t, notation } = useWriter();
  const loaded = usePaperLoaded(editor.view, notation.language);
  if (!usePaperWanted()) return null;
  return (
    <div className="print-only paper">
      {loaded ? <Lazy load={loadPaper} props={editor} /> : t('print.tooSoon')}
    </div>
  );
}

interface Props {
  id: string;
  file: ViewFile;
  solver?: Calculator;
}

export function CalculatorPage({ id, file, solver }: Props): ReactNode {
  const design = useDrafts((drafts) => drafts[id]) as Design;
  const plain = useSolver(id, file, solver);
  const course = useCourse(design);
  const hasCourse = !!design.course;
  const view = useMemo(() => (hasCourse ? plain && course?.view(plain) : plain), [hasCourse, plain, course]);
  const calculator = view?.calculator;
  const apply = useCallback((patch: Patch) => editDraft(id, patch), [id]);
  const [answer, onAnswer] = useState<GoalAnswer>();
  const searched = answer?.design === design ? answer.evaluation : undefined;
  const evaluated = useEvaluation(calculator, design);
  const evaluation = searched ?? evaluated;
  const editor = useMemo(
    () => view && evaluation && { view, design, evaluation },
    [view, design, evaluation],
  );
  const filled = useMemo(() => course?.design(design) ?? design, [course, design]);
  const last = useLastSolved(filled, editor?.evaluation);
  const symbols = useMemo(() => course?.symbols(last?.solution), [course, last]);
  useUndoKeys(id);

  const { notation, texts } = useWriter();
  const chosen = useSettings((settings) => settings.units);
  const taughtIn = last
    ? calculator?.units?.(last.solution)
    : (course?.course?.units ?? file.calculator.blankUnits);
  const units = chosen === 'auto' ? (taughtIn ?? 'si') : chosen;
  const writer = useMemo(
    () => createWriter({ notation, units, texts: [...(course?.texts ?? []), ...texts, 'goal'] }),
    [notation, units, texts, course],
  );

  return (
    <WriterContext value={writer}>
      <ApplyContext value={apply}>
        <div className="page-head screen-only">
          <div className="page-title">
            <h1>{writer.find(`calculators.${id}.name`)}</h1>
            {design.name && <bdi data-design-name>{design.name}</bdi>}
          </div>
          <div className="actions">
            <div className="toolbar">{editor && <Lazy load={loadToolbar} props={editor} />}</div>
            {editor && <PrintButton {...editor} />}
          </div>
        </div>
        {editor && <Lazy load={loadNotices} props={editor} />}
        {calculator && goalOf(design) && (
          <Lazy load={loadGoalSearch} props={{ calculator, design, onAnswer }} />
        )}
        <SymbolsContext value={symbols}>
          <Workbench {...editor} {...{ design, last }} file={view ?? file} />
          {editor && <PaperWhenWanted editor={editor} />}
        </SymbolsContext>
      </ApplyContext>
    </WriterContext>
  );
}
