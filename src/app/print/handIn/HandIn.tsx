import type { ReactNode } from 'react';
import { symbolOf, taughtBy, type KeyKind } from '../../../core/courses/symbols';
import { useSettings } from '../../../store/settings';
import { Icon } from '../../../ui/Icon';
import { SymbolsContext } from '../../../ui/KeySymbol';
import { Answer } from '../../../ui/report/Answer';
import { Checks } from '../../../ui/report/Checks';
import { Notes } from '../../../ui/report/Notes';
import { Sources } from '../../../ui/report/Sources';
import { verdictLines } from '../../../ui/report/Verdict';
import { Lazy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import type { PartProps } from '../../../ui/view';
import { WithTexts } from '../../../ui/WithTexts';
import type { ViewProps } from '../../calculator/editor';
import { ExampleValues } from '../../calculator/ExampleValues';
import { useCourse } from '../../calculator/useCourse';
import { useSteps } from '../../calculator/views';
import { DesignNotes, TitleBlock } from '../TitleBlock';
import './handIn.css';
import { soughtResults } from './sought';
import { Found, Given, Sought } from './Statement';
import { explain, symbolList } from './symbolList';
import { SymbolTable } from './SymbolTable';
import { Working } from './Working';

/** The checks come after the working, so one that failed or was not made is named on the first page too. */
function Troubles({ solved }: { solved: PartProps }): ReactNode {
  const writer = useWriter();
  if (solved.verdict === 'passes') return null;
  return (
    <section className={`answer answer-${solved.verdict}`} data-troubles>
      {verdictLines(solved, writer).map(([icon, words], index) => (
        <p key={index} className="answer-verdict">
          <Icon name={icon} /> <strong>{words}</strong>
        </p>
      ))}
      <p>{writer.t('handIn.seeChecks')}</p>
    </section>
  );
}

function Sheets({ view, solved }: ViewProps): ReactNode {
  const writer = useWriter();
  const { t, find } = writer;
  const { design, solution, report, warnings } = solved;
  const { calculator } = design;
  const { printRemarks, printSources } = useSettings();
  const course = useCourse(design)?.course;
  const source = { calculator, course, solution };
  const steps = useSteps({ view, solved }).filter(({ beyondCourse }) => !beyondCourse);
  const listed = symbolList(source, steps, writer);
  const worked = listed.map(({ symbol }) => symbol);
  // A symbol that the working never uses would be one that the list does not explain.
  function symbols(kind: KeyKind, key: string): string | undefined {
    const symbol = symbolOf(source, kind, key);
    return worked.find((each) => each === symbol);
  }
  const sought = soughtResults(source, view.calculator, solved, worked);
  return (
    <SymbolsContext value={symbols}>
      <TitleBlock
        title={find(`calculators.${calculator}.name`) ?? calculator}
        design={design}
        evaluation={solved}
      />
      <DesignNotes design={design} />
      <Troubles solved={solved} />
      <ExampleValues design={design} />
      {course && taughtBy(source) && (
        <p className="help by-course">
          {t('handIn.course', { course: find(`courses.names.${course.id}`) ?? course.id })}
        </p>
      )}
      <Given {...{ view, solved, steps }} />
      <Sought solved={solved} keys={sought} />
      <div className="figures">
        <Lazy load={view.figures} props={solved} />
      </div>
      <Working
        steps={steps}
        remarks={printRemarks}
        meaningOf={(step, symbol) => explain(source, steps, step, symbol, writer)?.name}
      />
      <Checks {...{ report, warnings }} />
      <section className="card found">
        <h2>{t('handIn.answer')}</h2>
        <Answer evaluation={solved} />
        <Found solved={solved} keys={sought} />
      </section>
      <Notes notes={report.notes} />
      <SymbolTable symbols={listed} />
      {printSources && <Sources steps={steps} />}
    </SymbolsContext>
  );
}

/** The working as a student hands it in. */
export default function HandIn(props: ViewProps): ReactNode {
  return (
    <WithTexts name="hand-in">
      <Sheets {...props} />
    </WithTexts>
  );
}
