import { useContext, type ReactNode } from 'react';
import { goalOf, isUnread } from '../../core/design/design';
import { isPending } from '../../core/design/evaluate';
import { q, type Amount } from '../../core/quantity/quantity';
import { readNumber } from '../../core/quantity/readNumber';
import { isUnit, toSi } from '../../core/quantity/units';
import { pathLabel } from '../../text/labels';
import { PLAIN_DIGITS } from '../../text/writer';
import { Icon } from '../../ui/Icon';
import { AskGoalContext } from '../../ui/report/goalContext';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import { changeDraft } from '../calculator/changeDraft';
import type { EditorProps } from '../calculator/editor';
import './goal.css';
import { goalLabel } from './goalLabel';

const textOf = (entry: unknown): string =>
  isUnread(entry) ? entry.typed : typeof entry === 'object' || entry === undefined ? '?' : String(entry);

/** The wanted value as it was given, to be shown before the search has read it. */
function wantedOf(entry: unknown): Amount | string {
  const reading = readNumber(textOf(entry), 'en', textOf(entry).split(' ').find(isUnit));
  if ('error' in reading) return textOf(entry);
  return reading.unit ? q(toSi(reading.value, reading.unit), reading.unit, 'exact') : reading.value;
}

function Bar({ design, evaluation }: EditorProps): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  const ask = useContext(AskGoalContext);
  const { vary, result, value } = goalOf(design) ?? {};
  const fault = evaluation.ok || isPending(evaluation) ? undefined : evaluation.problems[0];
  return (
    <section className="goal-bar" aria-label={t('fields.goal')} data-goal-bar>
      <p>
        <strong>
          {t('goal.wanted', { result: goalLabel(textOf(result), writer), target: wantedOf(value) })}
        </strong>
      </p>
      <p>{t('goal.varied', { input: pathLabel(textOf(vary), writer) })}</p>
      {fault?.field === 'goal' && (
        <p className="error">
          <Icon name="warning" /> <span>{show(fault.message, PLAIN_DIGITS)}</span>
        </p>
      )}
      <div className="chips">
        <button type="button" name="goal" data-action="change-goal" onClick={() => ask?.(textOf(result))}>
          {t('goal.change')}
        </button>
        <button
          type="button"
          data-action="remove-goal"
          onClick={() => changeDraft({ ...design, goal: undefined })}
        >
          {t('goal.remove')}
        </button>
      </div>
    </section>
  );
}

/** Over the form: what is wanted, and which input is being found. */
export default function GoalBar(props: EditorProps): ReactNode {
  return (
    <WithTexts name="goal">
      <Bar {...props} />
    </WithTexts>
  );
}
