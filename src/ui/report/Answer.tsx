import { useContext, type ReactNode } from 'react';
import type { Evaluation } from '../../core/design/evaluate';
import type { Problem } from '../../core/worksheet/findings';
import { pathLabel, problemText } from '../../text/labels';
import type { Writer } from '../../text/writer';
import { Icon } from '../Icon';
import { useSettled } from '../schedule';
import { Shown } from '../Shown';
import { useWriter } from '../useWriter';
import { SeekContext } from './FieldLink';
import { Verdict, verdictLines } from './Verdict';

const MOST_NAMED = 4;

/** The calculator itself asks for more, with `page.enter` or one of its own `prompts`. */
const isPrompt = (problems: Problem[]): boolean =>
  /^(page\.enter$|prompts\.)/.test(problems[0]?.message.key ?? '');

/** Nothing is wrong: the form is only not yet filled in. */
export const isUnfinished = (problems: Problem[]): boolean =>
  isPrompt(problems) ||
  (problems.length > 1 && problems.every(({ message }) => message.key === 'problems.missing'));

function inWords(evaluation: Evaluation, writer: Writer): string {
  if (evaluation.ok) {
    const verdict = verdictLines(evaluation, writer).map(([, words]) => words);
    return [writer.show(evaluation.report.answer), ...verdict].join('. ');
  }
  const { problems } = evaluation;
  if (isPrompt(problems)) return writer.show((problems[0] as Problem).message);
  if (!isUnfinished(problems)) return problemText(problems[0] as Problem, writer);
  // A row with several empty cells is named once.
  const rows = problems.map(({ field }) => field.split('.', 2).join('.'));
  const paths = rows.map((row, index) =>
    rows.indexOf(row) === rows.lastIndexOf(row) ? problems[index]?.field : row,
  );
  const fields = [...new Set(paths)].map((path = '') => pathLabel(path, writer));
  return writer.t('page.enter', {
    fields: fields.length > MOST_NAMED ? [...fields.slice(0, MOST_NAMED), '…'] : fields,
  });
}

interface Props {
  /** Undefined while the solver loads. */
  evaluation?: Evaluation;
  /** Opens the checks. */
  onVerdict?(): void;
  /** Stands after the verdict. */
  children?: ReactNode;
}

/** The answer in one line with its verdict, or what stands in its way. */
export function Answer({ evaluation, onVerdict, children }: Props): ReactNode {
  const writer = useWriter();
  const seek = useContext(SeekContext);
  if (!evaluation) return <p className="answer">{writer.t('page.calculating')}</p>;
  if (!evaluation.ok) {
    const unfinished = isUnfinished(evaluation.problems);
    return (
      <section className={unfinished ? 'answer' : 'answer answer-fails'} aria-label={writer.t('page.answer')}>
        <button
          type="button"
          className="answer-problem"
          onClick={() => seek?.(evaluation.problems[0]?.field ?? '')}
        >
          <Icon name={unfinished ? 'inputs' : 'warning'} /> <span>{inWords(evaluation, writer)}</span>
        </button>
      </section>
    );
  }
  const { verdict, report } = evaluation;
  return (
    <section
      className={`answer answer-${verdict}`}
      aria-label={writer.t('page.answer')}
      data-verdict={verdict}
    >
      <p className="answer-line" data-answer>
        <Shown value={report.answer} />
      </p>
      <Verdict solved={evaluation} onOpen={onVerdict} />
      {children}
    </section>
  );
}

/** A screen reader hears the answer when typing pauses. */
export function SpokenAnswer({ evaluation }: { evaluation: Evaluation }): ReactNode {
  const writer = useWriter();
  return (
    <p className="visually-hidden" role="status">
      {inWords(useSettled(evaluation), writer)}
    </p>
  );
}
