import { useRef, type ReactNode } from 'react';
import { answerUnit, readAnswer } from '../../../core/practice/answer';
import type { Exercise } from '../../../core/practice/exercise';
import type { Question } from '../../../core/practice/kind';
import type { Mark } from '../../../core/practice/mark';
import type { StepWork } from '../../../core/practice/progress';
import { unitSymbol } from '../../../core/quantity/notation';
import { kindOf, unitsOf, type Unit } from '../../../core/quantity/units';
import { say } from '../../../core/worksheet/message';
import { questionName, Symbols } from '../../../features/practice/parts';
import { PLAIN_DIGITS } from '../../../text/writer';
import { Icon } from '../../../ui/Icon';
import { useWriter } from '../../../ui/useWriter';
import { Hints, nextHelp } from './Hints';

interface Props {
  exercise: Exercise;
  question: Question;
  work: StepWork;
  mark?: Mark;
  onChange(work: StepWork): void;
}

const ICONS = {
  right: 'pass',
  follows: 'unknown',
  slip: 'warning',
  wrong: 'warning',
  unread: 'warning',
} as const;

export function QuestionItem({ exercise, question, work, mark, onChange }: Props): ReactNode {
  const writer = useWriter();
  const { t, show, notation } = writer;
  const { language } = notation;
  const { symbol } = question;
  const hints = useRef<HTMLDivElement>(null);
  const id = `answer-${symbol}`;
  const name = questionName(question, writer);
  const usual = answerUnit(exercise, symbol);
  const answer = work.answer ?? { typed: '', language, unit: usual };
  const units = usual ? unitsOf(kindOf(usual)) : [];
  const state = work.checked && !work.shown ? (mark?.is ?? 'unread') : undefined;
  const help = nextHelp(question, work.hints);

  function feedback(): string {
    if (mark?.is === 'slip') return t('practice.marks.slip', { slip: say(`slips.${mark.slip}`) });
    if (mark) return t(`practice.marks.${mark.is}`);
    const read = readAnswer(exercise, symbol, answer);
    return answer.typed.trim() && 'refused' in read ? show(read.refused, PLAIN_DIGITS) : t('practice.empty');
  }
  function takeHelp(): void {
    if (help !== 'answer') return onChange({ ...work, hints: (work.hints ?? 0) + 1 });
    onChange({ ...work, shown: true });
    // The button is about to go.
    hints.current?.focus();
  }

  return (
    <li className="question" data-question={symbol} data-mark={work.shown ? 'shown' : state}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onChange({ ...work, checked: true });
        }}
      >
        <label htmlFor={id}>
          {name} <Symbols exercise={exercise} symbol={symbol} />
        </label>
        <div className={usual ? 'control control-pair' : 'control'}>
          <input
            id={id}
            name={symbol}
            dir="ltr"
            inputMode="decimal"
            enterKeyHint="done"
            autoComplete="off"
            spellCheck={false}
            maxLength={100}
            disabled={work.shown}
            aria-invalid={state && state !== 'right'}
            aria-describedby={`${id}-mark`}
            value={answer.typed}
            onChange={({ target }) =>
              onChange({ ...work, checked: false, answer: { ...answer, typed: target.value, language } })
            }
          />
          {/* Unlike a calculator's field, it leaves the number as typed: the unit is part of the answer. */}
          {usual && (
            <select
              name={`${symbol}-unit`}
              dir="ltr"
              aria-label={t('form.unitOf', { field: name })}
              disabled={work.shown}
              value={answer.unit ?? usual}
              onChange={({ target }) =>
                onChange({ ...work, checked: false, answer: { ...answer, unit: target.value as Unit } })
              }
            >
              {units.map((unit) => (
                <option key={unit} value={unit}>
                  {unitSymbol(unit, language)}
                </option>
              ))}
            </select>
          )}
        </div>
        <button data-action="check" disabled={work.shown} aria-label={`${t('practice.check')}: ${name}`}>
          {t('practice.check')}
        </button>
      </form>
      <p id={`${id}-mark`} className="feedback" role="status">
        {state && (
          <>
            <Icon name={ICONS[state]} /> <span>{feedback()}</span>
          </>
        )}
      </p>
      <div ref={hints} aria-live="polite" tabIndex={-1}>
        <Hints exercise={exercise} question={question} work={work} />
      </div>
      {!work.shown && state !== 'right' && (
        <button
          className="quiet take-hint screen-only"
          data-action="hint"
          aria-label={`${t(`practice.hints.${help}`)}. ${name}`}
          onClick={takeHelp}
        >
          <Icon name={help === 'answer' ? 'info' : 'book'} /> {t(`practice.hints.${help}`)}
        </button>
      )}
    </li>
  );
}
