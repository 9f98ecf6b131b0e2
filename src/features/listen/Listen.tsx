/** What a page mounts. Each part loads its own code and texts, and stays off paper. */
import { useContext, type ReactNode } from 'react';
import { PaperOnly } from '../../ui/paperOnly';
import { Lazy } from '../../ui/schedule';
import { WithTexts } from '../../ui/WithTexts';
import type { GaugeProps } from './Gauge';

const loadGauge = (): Promise<typeof import('./Gauge')> => import('./Gauge');
const loadLog = (): Promise<typeof import('./LogEditor')> => import('./LogEditor');

function OnScreen({ children }: { children: ReactNode }): ReactNode {
  if (useContext(PaperOnly)) return null;
  return (
    <div className="screen-only">
      <WithTexts name="listen">{children}</WithTexts>
    </div>
  );
}

/** The slack–right–tight gauge. The page keeps the reading, and sets `ownGauge` in its view. */
export function Listen(props: GaugeProps): ReactNode {
  return (
    <OnScreen>
      <Lazy load={loadGauge} props={props} />
    </OnScreen>
  );
}

/** The log of the design being edited, folded. The overview shows it wherever there is a span frequency. */
export function MachineLog(props: { calculator: string }): ReactNode {
  return (
    <OnScreen>
      <Lazy load={loadLog} props={props} />
    </OnScreen>
  );
}
