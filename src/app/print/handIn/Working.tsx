import type { ReactNode } from 'react';
import type { Step } from '../../../core/worksheet/step';
import { PLAIN_DIGITS } from '../../../text/writer';
import { Badge } from '../../../ui/Badge';
import { DataTable } from '../../../ui/DataTable';
import { Equation } from '../../../ui/formula/Equation';
import { STEP_DIGITS } from '../../../ui/formula/typeset';
import { CourseRemark } from '../../../ui/report/Steps';
import { useWriter } from '../../../ui/useWriter';

const RESULT = ['result'] as const;

interface Props {
  steps: Step[];
  /** With the remarks on what a course text prints differently. */
  remarks: boolean;
  /** Stands in the working column beside a value that is only stated. */
  meaningOf(step: Step, symbol: string): string | undefined;
}

function Row({
  lead,
  result,
  children,
}: {
  lead?: boolean;
  result?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <tr className={lead ? 'lead' : undefined}>
      <td>{children}</td>
      <td>{result}</td>
    </tr>
  );
}

function StepRows({
  step,
  number,
  remarks,
  meaningOf,
}: Omit<Props, 'steps'> & { step: Step; number: number }): ReactNode {
  const { show } = useWriter();
  const { name, mark, text, lookup, lines = [], course } = step;
  const [only] = lines.length === 1 && !lines[0]?.formula ? lines : [];
  const rest = only ? [] : lines;
  const opening = (
    <>
      <h3>
        {show(number)}. {show(name)} {mark && <Badge mark={mark} />}
      </h3>
      {text && <p>{show(text, PLAIN_DIGITS)}</p>}
      {lookup && <DataTable head={lookup.head} rows={lookup.rows} digits={STEP_DIGITS} />}
    </>
  );
  return (
    <tbody>
      <Row lead={rest.length > 0} result={only && <Equation line={only} />}>
        {opening}
      </Row>
      {rest.map((line, index) => (
        <Row key={index} result={<Equation line={line} parts={RESULT} />}>
          {line.formula ? <Equation line={line} /> : <p className="stated">{meaningOf(step, line.symbol)}</p>}
        </Row>
      ))}
      {remarks && course && (
        <Row>
          <CourseRemark remark={course} />
        </Row>
      )}
    </tbody>
  );
}

/** The steps in two columns, as design courses lay them out: the working, and beside it what each line gives. */
export function Working({ steps, ...props }: Props): ReactNode {
  const { t } = useWriter();
  return (
    <section className="card">
      <table className="working">
        <thead>
          <tr>
            <th scope="col">{t('handIn.working')}</th>
            <th scope="col">{t('handIn.result')}</th>
          </tr>
        </thead>
        {steps.map((step, index) => (
          <StepRows key={index} step={step} number={index + 1} {...props} />
        ))}
      </table>
    </section>
  );
}
