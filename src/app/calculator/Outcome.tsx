import { memo, useCallback, useMemo, type ComponentType, type ReactNode } from 'react';
import { useSettings } from '../../store/settings';
import { Icon } from '../../ui/Icon';
import { Checks, Notes } from '../../ui/report/Checks';
import { Results } from '../../ui/report/Results';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps, View } from '../../ui/view';

const loadOrder = (): Promise<typeof import('../print/OrderAndInputs')> => import('../print/OrderAndInputs');
const loadSources = (): Promise<typeof import('../print/Sources')> => import('../print/Sources');

/** All that follows from a solution, in the order that it is read and printed. */
export const Outcome = memo(function Outcome({
  view,
  last,
  stale,
}: {
  view: View;
  last: PartProps;
  stale: boolean;
}): ReactNode {
  const { t } = useWriter();
  const printSteps = useSettings((settings) => settings.printSteps);
  const loadSteps = useCallback(async (): Promise<{ default: ComponentType<PartProps> }> => {
    const [{ steps }, { default: Steps }] = await Promise.all([
      view.calculator.loadSteps(),
      import('../../ui/report/Steps'),
    ]);
    return { default: ({ solution }) => <Steps steps={steps(solution)} /> };
  }, [view]);
  const forPaper = useMemo(() => ({ view, last }), [view, last]);

  return (
    <div className="outcome-frame">
      {stale && (
        <p className="notice stale-notice screen-only">
          <Icon name="warning" /> {t('page.stale')}
        </p>
      )}
      <div className={stale ? 'outcome stale' : 'outcome'} inert={stale}>
        <Lazy load={loadOrder} props={forPaper} />
        <Checks report={last.report} warnings={last.warnings} />
        {view.lead && <Lazy load={view.lead} props={last} />}
        <div className="figures">
          <Lazy load={view.figures} props={last} />
        </div>
        <Results report={last.report} overrides={last.design.overrides} />
        <Notes notes={last.report.notes} />
        {view.details && (
          <div className="tools">
            <Lazy load={view.details} props={last} />
          </div>
        )}
        {view.alternatives && (
          <div className="tools">
            <Lazy load={view.alternatives} props={last} />
          </div>
        )}
        <section className={printSteps ? 'card solution' : 'card solution screen-only'}>
          <h2>{t('page.steps')}</h2>
          <Lazy load={loadSteps} props={last} />
        </section>
        <Lazy load={loadSources} props={forPaper} />
      </div>
    </div>
  );
});
