import { Fragment, type ReactNode } from 'react';
import type { Solved } from '../../core/design/evaluate';
import { say } from '../../core/worksheet/message';
import { checkDigits } from '../../text/checks';
import type { Writer } from '../../text/writer';
import { Icon, type IconName } from '../Icon';
import { useWriter } from '../useWriter';
import { FieldLink } from './FieldLink';

/** The worst failure, what could not be checked, or else how many checks pass. */
export function verdictLines({ report, warnings, verdict }: Solved, writer: Writer): [IconName, string][] {
  const { t, show } = writer;
  const { checks, unchecked = [] } = report;
  const [worst, ...others] = checks.filter(({ ok }) => !ok);
  const ignored = warnings.find(({ code }) => code === 'unknown-input');
  const lines: [IconName, string][] = [];
  if (worst) {
    const headline = show(worst.headline, checkDigits(worst, writer));
    const more = t('page.moreFail', { count: others.length });
    lines.push(['warning', others.length > 0 ? `${headline} (${more})` : headline]);
  }
  if (unchecked.length > 0) {
    lines.push([
      'unknown',
      t('page.unchecked', { checks: unchecked.map(({ code }) => say(`checks.${code}`)) }),
    ]);
  }
  if (verdict === 'passes' && checks.length > 0)
    lines.push(['pass', t('page.passed', { count: checks.length })]);
  if (ignored) lines.push(['warning', show(ignored.message)]);
  return lines;
}

/** The verdict, and beside it the defaults that could make the design unsafe. */
export function Verdict({ solved, onOpen }: { solved: Solved; onOpen?(): void }): ReactNode {
  const writer = useWriter();
  const { assumptions = [] } = solved.report;
  return (
    <>
      {verdictLines(solved, writer).map(([icon, words], index) => (
        <p key={index} className="answer-verdict">
          <Icon name={icon} />
          {onOpen && icon !== 'pass' ? (
            <button type="button" className="link" onClick={onOpen}>
              {words}
            </button>
          ) : (
            <span>{words}</span>
          )}
        </p>
      ))}
      {assumptions.length > 0 && (
        <p className="answer-assumed" data-assumptions>
          {writer.t('page.assumed')}{' '}
          {assumptions.map(({ field, message }, index) => (
            <Fragment key={field}>
              {index > 0 && <span className="separator">{writer.separator}</span>}
              <FieldLink path={field}>{writer.show(message)}</FieldLink>
            </Fragment>
          ))}
        </p>
      )}
    </>
  );
}
