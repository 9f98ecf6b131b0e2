import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { goalOf, type Design } from '../../core/design/design';
import { isPending } from '../../core/design/evaluate';
import { Form, type Sought } from '../../ui/form/Form';
import { Answer, isUnfinished, SpokenAnswer } from '../../ui/report/Answer';
import { SeekContext } from '../../ui/report/FieldLink';
import { AskGoalContext } from '../../ui/report/goalContext';
import { Lazy, usePreloaded, useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps, ViewFile } from '../../ui/view';
import { loadGoalBar, loadGoalCard, loadGoalDialog } from '../goal/parts';
import type { EditorProps } from './editor';
import { Examples } from './Examples';
import { ExampleBadge, ExampleValues } from './ExampleValues';
import { loadOpenView } from './parts';
import { useOpenView } from './useOpenView';
import { ViewTabs } from './ViewTabs';

/** `view` and `evaluation` come once the solver has loaded. */
type Props = Partial<EditorProps> & { file: ViewFile; design: Design; last?: PartProps };

/** The form, the answer and the open view. A key paints its field and the answer; the view follows when typing pauses. */
export function Workbench({ file, view, design, evaluation, last }: Props): ReactNode {
  const { t } = useWriter();
  const { calculator } = file;
  const tabs = useOpenView(design.calculator, file);
  const { current, open } = tabs;
  const solved = useSettled(last);
  const problems = evaluation?.ok === false ? evaluation.problems : [];
  // The form and the answer are painted first, without the view's code.
  const viewLoaded = usePreloaded(loadOpenView);
  const stale = !evaluation?.ok;
  const pending = !!evaluation && isPending(evaluation);
  const viewProps = useMemo(
    () => view && solved && { name: current, view, solved, stale, pending },
    [current, view, solved, stale, pending],
  );
  const [asked, askGoal] = useState<string>();
  const goalProps = useMemo(
    () => evaluation?.goal && { design, goal: evaluation.goal },
    [design, evaluation],
  );

  const formPane = useRef<HTMLDivElement>(null);
  const [sought, setSought] = useState<Sought>();
  const seek = useCallback(
    (path: string) => {
      flushSync(() => {
        if (!formPane.current?.offsetParent) open('inputs');
        setSought({ path });
      });
      const name = CSS.escape(path);
      const control = formPane.current?.querySelector<HTMLElement>(
        `[name="${name}"], [name^="${name}."], [name="${name}-add"]`,
      );
      control?.focus({ preventScroll: true });
      control?.scrollIntoView({ block: 'center' });
    },
    [open],
  );

  return (
    <SeekContext value={seek}>
      <AskGoalContext value={askGoal}>
        <div className="workbench screen-only" data-open-view={current} data-searching={pending || undefined}>
          <Examples
            id={design.calculator}
            examples={calculator.examples}
            blank={file.form.blank}
            course={design.course}
            solvable={!!view}
          />
          <div
            ref={formPane}
            className={isUnfinished(problems) ? 'card form-pane unfinished' : 'card form-pane'}
          >
            {view && evaluation && goalOf(design) && (
              <Lazy load={loadGoalBar} props={{ view, design, evaluation }} />
            )}
            <Form
              // A course regroups the fields, so the groups fold anew.
              key={String(view && design.course)}
              layout={file.form}
              solved={evaluation?.ok ? solved : undefined}
              {...{ calculator, design, problems, sought }}
            />
          </div>
          <div className="view-pane">
            <div className="answer-bar">
              <Answer evaluation={evaluation} onVerdict={() => open('overview')}>
                <ExampleBadge design={design} />
              </Answer>
              <ViewTabs {...tabs} />
            </div>
            {evaluation && <SpokenAnswer evaluation={evaluation} />}
            {(current === 'inputs' || current === 'overview') && (
              <ExampleValues design={design} blank={file.form.blank} />
            )}
            {current === 'overview' && stale && goalProps && <Lazy load={loadGoalCard} props={goalProps} />}
            {current !== 'inputs' &&
              (viewProps
                ? viewLoaded && <Lazy load={loadOpenView} props={viewProps} />
                : evaluation && <p className="help no-results-yet">{t('page.noResultsYet')}</p>)}
          </div>
        </div>
        {view && asked && (
          <Lazy
            load={loadGoalDialog}
            props={{ view, design, result: asked, onClose: () => askGoal(undefined) }}
          />
        )}
      </AskGoalContext>
    </SeekContext>
  );
}
