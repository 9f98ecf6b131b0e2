import type { ReactNode } from 'react';
import type { Fix } from '../../core/search/fixes';
import { useApply } from '../../ui/editing';
import { InCheck } from '../../ui/report/Checks';
import { useBusy, useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import './fixes.css';
import { requestOf, useAnswer } from './useAnswer';

function FixButton({ fix, stale }: { fix: Fix; stale: boolean }): ReactNode {
  const { show } = useWriter();
  const apply = useApply();
  return (
    <>
      <button
        type="button"
        name="fix"
        disabled={stale}
        onClick={({ currentTarget }) => {
          // The button disappears with the failure, and would lose the keyboard focus.
          currentTarget.closest('section')?.focus({ preventScroll: true });
          apply(fix.edit);
        }}
      >
        <span>{show(fix.message)}</span>
      </button>
      {fix.cautions.map((caution) => (
        <span key={caution.key}>{show(caution)}</span>
      ))}
    </>
  );
}

function FixButtons({ design, report }: PartProps): ReactNode {
  const { t } = useWriter();
  const request = requestOf(design);
  const answered = useAnswer('fixes', useSettled(request));
  const stale = answered?.request !== request;
  useBusy(stale);
  return report.checks
    .filter(({ ok }) => !ok)
    .map(({ code }) => {
      const fix = answered?.answer[code];
      return (
        <InCheck key={code} code={code}>
          <span className="fix screen-only">
            {fix ? <FixButton fix={fix} stale={stale} /> : !stale && t('fixes.none')}
          </span>
        </InCheck>
      );
    });
}

/** Puts into each failed check the nearest change that cures it. */
export default function Fixes(props: PartProps): ReactNode {
  return (
    <WithTexts name="alternatives">
      <FixButtons {...props} />
    </WithTexts>
  );
}
