import { useMemo, type ReactNode } from 'react';
import type { Problem } from '../../core/worksheet/findings';
import { useSettings } from '../../store/settings';
import { problemText } from '../../text/labels';
import { PaperOnly } from '../../ui/paperOnly';
import { Answer } from '../../ui/report/Answer';
import { Checks } from '../../ui/report/Checks';
import { Notes } from '../../ui/report/Notes';
import { Parts, Results } from '../../ui/report/Results';
import { Sources } from '../../ui/report/Sources';
import { Steps } from '../../ui/report/Steps';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import type { EditorProps, ViewProps } from '../calculator/editor';
import { ExampleValues } from '../calculator/ExampleValues';
import { useSteps } from '../calculator/views';
import { loadGoalCard } from '../goal/parts';
import { Inputs } from './Inputs';
import { useOtherSheet } from './OtherSheet';
import { DesignNotes, TitleBlock } from './TitleBlock';
import { usePageFoot } from './usePageFoot';

function Summary({ view, solved }: ViewProps): ReactNode {
  const { design, report, warnings } = solved;
  const steps = useSteps({ view, solved });
  const { printSteps, printRemarks, printSources } = useSettings();
  return (
    <>
      <Answer evaluation={solved} />
      <ExampleValues design={design} />
      {view.cover ? <Lazy load={view.cover} props={solved} /> : <Parts {...solved} />}
      <Inputs {...{ view, design, report }} />
      <Checks {...{ report, warnings }} />
      {view.lead && <Lazy load={view.lead} props={solved} />}
      {solved.goal && <Lazy load={loadGoalCard} props={{ design, goal: solved.goal }} />}
      <div className="figures">
        <Lazy load={view.figures} props={solved} />
        {view.details && <Lazy load={view.details} props={solved} />}
      </div>
      <Results {...solved} />
      <Notes notes={report.notes} />
      {printSteps && <Steps steps={steps} remarks={printRemarks} />}
      <Sources steps={steps} namesOnly={printSteps && !printSources} />
    </>
  );
}

function OnePage({ view, solved }: ViewProps): ReactNode {
  const { design, report } = solved;
  return (
    <div className="one-page">
      <Answer evaluation={solved} />
      <ExampleValues design={design} />
      <Inputs {...{ view, design, report }} />
      <Lazy load={view.figures} props={solved} />
      <Notes notes={report.notes} />
    </div>
  );
}

function Problems({ problems }: { problems: Problem[] }): ReactNode {
  const writer = useWriter();
  return (
    <section className="card">
      <h2>{writer.t('paper.noResults')}</h2>
      <ul className="bullets">
        {problems.map((problem, index) => (
          <li key={index}>{problemText(problem, writer)}</li>
        ))}
      </ul>
    </section>
  );
}

function Sheets({ view, design, evaluation }: EditorProps): ReactNode {
  const { find } = useWriter();
  const title = find(`calculators.${design.calculator}.name`) ?? design.calculator;
  usePageFoot([title, design.name].filter(Boolean).join(' · '));
  const solved = useMemo(() => evaluation.ok && { ...evaluation, design }, [evaluation, design]);
  // Another sheet takes only the foot from here.
  if (useOtherSheet()) return null;
  return (
    <PaperOnly value>
      <TitleBlock {...{ title, design, evaluation }} />
      <DesignNotes design={design} />
      {solved && (view.onePage ? <OnePage {...{ view, solved }} /> : <Summary {...{ view, solved }} />)}
      {!evaluation.ok && (
        <>
          <Problems problems={evaluation.problems} />
          <Inputs view={view} design={design} />
        </>
      )}
    </PaperOnly>
  );
}

/** The printed summary: every view of the page, with the inputs in place of the form. */
export default function Paper(props: EditorProps): ReactNode {
  return (
    <WithTexts name="paper">
      <Sheets {...props} />
    </WithTexts>
  );
}
