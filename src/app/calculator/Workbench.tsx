import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { goalOf } from '../../core/design/design';
import { isPending } from '../../core/design/evaluate';
import { Form, type Sought } from '../../ui/form/Form';
import { Answer, isUnfinished, SpokenAnswer } from '../../ui/report/Answer';
import { SeekContext } from '../../ui/report/FieldLink';
import { AskGoalContext } from '../../ui/report/goalContext';
import { Lazy, usePreloaded, useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { loadGoalBar, loadGoalCard, loadGoalDialog } from '../goal/parts';
import type { EditorProps } from './editor';
import { Examples } from './Examples';
import { ExampleBadge, ExampleValues } from './ExampleValues';
import { loadOpenView } from './parts';
import { useOpenView } from './useOpenView';
import { ViewTabs } from './ViewTabs';

/** The form, the answer and the open view. A key paints its field and the answer; the view follows when typing pauses. */
export function Workbench({ view, design, evaluation, last }: EditorProps & { last?: PartProps }): ReactNode {
  const { t } = useWriter();
  const { calculator } = view;
  const tabs = useOpenView(design.calculator, view);
  const { current, open } = tabs;
  const solved = useSettled(last);
  const problems = evaluation.ok ? [] : evaluation.problems;
  // The form and the answer are painted first, without the view's code.
  const viewLoaded = usePreloaded(loadOpenView);
  const stale = !evaluation.ok;
  const pending = isPending(evaluation);
  const viewProps = useMemo(
    () => solved && { name: current, view, solved, stale, pending },
    [current, view, solved, stale, pending],
  );
  const [asked, askGoal] = useState<string>();
  const goalProps = useMemo(() => evaluation.goal && { design, goal: evaluation.goal }, [design, evaluation]);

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
          <Examples id={design.calculator} examples={calculator.examples} />
          <div
            ref={formPane}
            className={isUnfinished(problems) ? 'card form-pane unfinished' : 'card form-pane'}
          >
            {goalOf(design) && <Lazy load={loadGoalBar} props={{ view, design, evaluation }} />}
            <Form
              layout={view.form}
              solved={evaluation.ok ? solved : undefined}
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
            <SpokenAnswer evaluation={evaluation} />
            {(current === 'inputs' || current === 'overview') && <ExampleValues design={design} />}
            {current === 'overview' && stale && goalProps && <Lazy load={loadGoalCard} props={goalProps} />}
            {current !== 'inputs' &&
              (viewProps ? (
                viewLoaded && <Lazy load={loadOpenView} props={viewProps} />
              ) : (
                <p className="help no-results-yet">{t('page.noResultsYet')}</p>
              ))}
          </div>
        </div>
        {asked && (
          <Lazy
            load={loadGoalDialog}
            props={{ view, design, result: asked, onClose: () => askGoal(undefined) }}
          />
        )}
      </AskGoalContext>
    </SeekContext>
  );
}
