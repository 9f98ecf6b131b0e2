import type { ReactNode } from 'react';
import { Icon } from '../../ui/Icon';
import { Checks } from '../../ui/report/Checks';
import { KeyFigures, Parts } from '../../ui/report/Results';
import { Lazy, Loadable, useLoaded } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { loadGoalCard } from '../goal/parts';
import type { ViewProps } from './editor';
import { loadViews } from './parts';
import type { ViewName } from './useOpenView';

type Props = ViewProps & { name: ViewName };

const loadSpanTools = (): Promise<typeof import('../../features/listen/SpanTools')> =>
  import('../../features/listen/SpanTools');

function Overview({ view, solved }: ViewProps): ReactNode {
  const { ownGauge } = view;
  const spanTools = ownGauge || 'spanFrequency' in solved.results || solved.design.log !== undefined;
  return (
    <>
      {solved.goal && <Lazy load={loadGoalCard} props={{ design: solved.design, goal: solved.goal }} />}
      <Parts {...solved} />
      <Checks report={solved.report} warnings={solved.warnings} />
      {view.lead && <Lazy load={view.lead} props={solved} />}
      <KeyFigures {...solved} />
      <div className="figures">
        <Lazy load={view.figures} props={solved} />
      </div>
      {spanTools && <Lazy load={loadSpanTools} props={{ ...solved, ownGauge }} />}
    </>
  );
}

function WithSteps({ name, ...props }: Props): ReactNode {
  const { WorkingView, ResultsView } = useLoaded(loadViews);
  return name === 'working' ? <WorkingView {...props} /> : <ResultsView {...props} />;
}

function Body({ name, ...props }: Props): ReactNode {
  const { alternatives } = props.view;
  if (name === 'overview') return <Overview {...props} />;
  if (name === 'alternatives' && alternatives) return <Lazy load={alternatives} props={props.solved} />;
  return <WithSteps name={name} {...props} />;
}

/** The one view that is drawn. While a field is invalid it keeps the last results, marked as stale. */
export default function OpenView({
  stale,
  pending,
  ...props
}: Props & { stale: boolean; pending: boolean }): ReactNode {
  const { t } = useWriter();
  return (
    <>
      {stale && !pending && (
        <p className="notice stale-notice">
          <Icon name="warning" /> {t('page.stale')}
        </p>
      )}
      <div className={stale ? 'outcome stale' : 'outcome'} inert={stale}>
        <Loadable key={props.name}>
          <Body {...props} />
        </Loadable>
      </div>
    </>
  );
}
