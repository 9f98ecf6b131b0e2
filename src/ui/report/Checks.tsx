import { useCallback, useContext, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import type { Solved } from '../../core/design/evaluate';
import type { Check } from '../../core/worksheet/findings';
import { checkDigits } from '../../text/checks';
import { Icon } from '../Icon';
import { Shown } from '../Shown';
import { useWriter } from '../useWriter';
import { FieldLink, SeekContext } from './FieldLink';

/** The place at the foot of each failed check, by its code. */
const useSlots = create<Record<string, HTMLElement | null>>(() => ({}));

function Slot({ code }: { code: string }): ReactNode {
  const register = useCallback((slot: HTMLElement | null) => useSlots.setState({ [code]: slot }), [code]);
  return <span ref={register} />;
}

/** Paper has no way to the form, and nothing to tap. */
const useOnScreen = (): boolean => useContext(SeekContext) !== undefined;

/** Shows its children inside a failed check, from a part of the page that loads later. */
export function InCheck({ code, children }: { code: string; children: ReactNode }): ReactNode {
  const slot = useSlots((slots) => slots[code]);
  return useOnScreen() && slot ? createPortal(children, slot) : null;
}

function CheckItem({ check }: { check: Check }): ReactNode {
  const writer = useWriter();
  const { t, show } = writer;
  const { code, ok, value, bound, limit, advice } = check;
  const digits = checkDigits(check, writer);
  const onScreen = useOnScreen();
  return (
    <li className={ok ? 'check' : 'check check-failed'} data-check={code}>
      <Icon name={ok ? 'pass' : 'warning'} />
      <span>
        <span className="check-name">{t(`checks.${code}`)}</span>:{' '}
        <span className="check-state">{t(ok ? 'page.passes' : 'page.fails')}</span>
        <span className="check-values">
          <Shown value={value} digits={digits} />{' '}
          <small>
            ({show({ key: bound === 'max' ? 'page.atMost' : 'page.atLeast', params: { limit } }, digits)})
          </small>
        </span>
        {!ok && <span className="check-advice">{show(advice, digits)}</span>}
        {!ok && onScreen && <Slot code={code} />}
      </span>
    </li>
  );
}

const listOf = (checks: Check[]): ReactNode[] =>
  checks.map((check, index) => <CheckItem key={index} check={check} />);

/** Failed checks, then those that could not be made. On screen the passed ones fold into one line. */
export function Checks({ report, warnings }: Pick<Solved, 'report' | 'warnings'>): ReactNode {
  const { t, show } = useWriter();
  const { checks, unchecked = [] } = report;
  const [open, setOpen] = useState(false);
  const onScreen = useOnScreen();
  const others = warnings.filter((warning) => !checks.some(({ code }) => code === warning.code));
  const passed = checks.filter(({ ok }) => ok);
  const troubles = warnings.length + unchecked.length;
  if (passed.length + troubles === 0) return null;
  const passedList = <ul className="checks">{listOf(passed)}</ul>;
  return (
    <section className="card checks-card" tabIndex={-1} aria-label={t('page.checks')}>
      {(troubles > 0 || !onScreen) && <h2>{t('page.checks')}</h2>}
      {troubles > 0 && (
        <ul className="checks">
          {listOf(checks.filter(({ ok }) => !ok))}
          {others.map(({ code, message }, index) => (
            <li key={index} className="check check-failed" data-check={code}>
              <Icon name="warning" /> <span>{show(message)}</span>
            </li>
          ))}
          {unchecked.map(({ code, message, field }) => (
            <li key={code} className="check check-unmade" data-unchecked={code}>
              <Icon name="unknown" />
              <span>
                <span className="check-name">{t(`checks.${code}`)}</span>:{' '}
                <span className="check-state">{t('page.notChecked')}</span>
                <span className="check-advice">{show(message)}</span>
                {field && <FieldLink path={field} />}
              </span>
            </li>
          ))}
        </ul>
      )}
      {passed.length > 0 &&
        (onScreen ? (
          <details className="passed" onToggle={(event) => setOpen(event.currentTarget.open)}>
            <summary>{t('page.passedChecks', { number: passed.length })}</summary>
            {open && passedList}
          </details>
        ) : (
          passedList
        ))}
    </section>
  );
}
