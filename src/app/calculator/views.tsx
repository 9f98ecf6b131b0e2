/** The views that need the steps. They load together, after the overview. */
import { useMemo, type ReactNode } from 'react';
import { listingOf } from '../../core/registry';
import type { Step } from '../../core/worksheet/step';
import { Notes } from '../../ui/report/Notes';
import { Results } from '../../ui/report/Results';
import { Sources } from '../../ui/report/Sources';
import { Steps } from '../../ui/report/Steps';
import { Lazy, useLoaded } from '../../ui/schedule';
import type { ViewProps } from './editor';
import { loadCoursePicker } from './useCourse';

export function useSteps({ view, solved }: ViewProps): Step[] {
  const { steps } = useLoaded(view.calculator.loadSteps);
  return useMemo(() => {
    const found = solved.goal?.found;
    return found ? [found.step, ...steps(solved.solution)] : steps(solved.solution);
  }, [steps, solved]);
}

export function WorkingView(props: ViewProps): ReactNode {
  const { stepFigure } = props.view;
  const { calculator, course } = props.solved.design;
  return (
    <>
      {(listingOf(calculator)?.taught || !!course) && (
        <Lazy load={loadCoursePicker} props={{ calculator, full: true }} />
      )}
      <Steps
        steps={useSteps(props)}
        drawFigure={
          stepFigure && ((figure) => <Lazy load={stepFigure} props={{ ...props.solved, figure }} />)
        }
      />
    </>
  );
}

export function ResultsView(props: ViewProps): ReactNode {
  const { view, solved } = props;
  const steps = useSteps(props);
  return (
    <>
      <Results {...solved} />
      {view.details && (
        <div className="figures">
          <Lazy load={view.details} props={solved} />
        </div>
      )}
      <Notes notes={solved.report.notes} />
      <Sources steps={steps} />
    </>
  );
}
