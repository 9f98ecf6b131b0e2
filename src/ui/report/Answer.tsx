import type { ReactNode } from 'react';
import type { Evaluation, Solved } from '../../core/design/evaluate';
import { problemText } from '../../text/labels';
import { Icon } from '../Icon';
import { useSettled } from '../schedule';
import { Shown } from '../Shown';
import { useWriter } from '../useWriter';

function focusField(path: string): void {
  const name = CSS.escape(path);
  document.querySelector<HTMLElement>(`form [name="${name}"], form [name^="${name}."]`)?.focus();
}

/** The answer in one line, or what stands in its way. It stays in view while the form scrolls. */
export function Answer({ evaluation, last }: { evaluation: Evaluation; last?: Solved }): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  const [problem] = evaluation.ok ? [] : evaluation.problems;
  const count = last?.warnings.length ?? 0;
  const verdict =
    count > 0 ? t('page.warnings', { count }) : last?.report.checks.length ? t('page.allPass') : '';
  const spoken = problem ? problemText(problem, writer) : `${show(last?.report.answer ?? [])}. ${verdict}`;
  const heard = useSettled(spoken);

  return (
    <section
      className={`answer ${problem || count > 0 ? 'answer-warning' : ''}`}
      aria-label={t('page.answer')}
    >
      {problem ? (
        <button type="button" className="answer-problem" onClick={() => focusField(problem.field)}>
          <Icon name="warning" /> <span>{spoken}</span>
        </button>
      ) : (
        <>
          <p className="answer-line" data-answer>
            <Shown value={last?.report.answer ?? []} />
          </p>
          {verdict && (
            <p className="answer-verdict">
              <Icon name={count > 0 ? 'warning' : 'pass'} /> {verdict}
            </p>
          )}
        </>
      )}
      <p className="visually-hidden" role="status">
        {heard}
      </p>
    </section>
  );
}
