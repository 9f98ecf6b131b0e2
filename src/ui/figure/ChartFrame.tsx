import type { ReactElement, ReactNode } from 'react';
import { unitSymbol } from '../../core/quantity/notation';
import { unitFor } from '../../core/quantity/quantity';
import { useWriter } from '../useWriter';
import type { ChartAxis } from './axis';

interface Props {
  /** Read out in place of the picture. */
  label: string;
  x: ChartAxis;
  y: ChartAxis;
  height: number;
  /** A Recharts chart. */
  children: ReactElement;
}

/** A chart with its axes' titles, which are HTML so that they read rightly in every language. */
export function ChartFrame({ label, x, y, height, children }: Props): ReactNode {
  const { units, notation } = useWriter();
  const titleOf = ({ title, as }: ChartAxis): string =>
    as ? `${title} (${unitSymbol(unitFor(as, units), notation.language)})` : title;
  return (
    <div className="chart" role="img" aria-label={label}>
      <p className="axis-title axis-title-y">{titleOf(y)}</p>
      <div style={{ height }}>{children}</div>
      <p className="axis-title">{titleOf(x)}</p>
    </div>
  );
}
