import { useContext, type CSSProperties, type ReactNode } from 'react';
import { caseName, tension } from '../../core/calculators/conveyor/amounts';
import { valueAt, type Run } from '../../core/calculators/conveyor/route';
import type { Solution } from '../../core/calculators/conveyor/solve';
import type { CaseTensions } from '../../core/calculators/conveyor/tensions';
import { roundUp } from '../../core/quantity/compare';
import { q, type Quantity } from '../../core/quantity/quantity';
import { pen } from '../../ui/figure/Figure';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { Keyed } from './MarkKey';
import { PointerContext } from './pointer';

const RUNS = ['carry', 'return'] as const;

interface Props {
  solution: Solution;
  width: number;
  /** How much of the chart's axis the conveyor takes up. */
  share: number;
}

/** The slider that points by keyboard, and the tensions there. Its rows are also the diagram's legend. */
export function TensionReadout({ solution, width, share }: Props): ReactNode {
  const { t, show, direction } = useWriter();
  const { distance, step, moveTo } = useContext(PointerContext);
  const { route, tensions, conveyor } = solution;
  const here = ({ tensions: byStation }: CaseTensions, run: Run): Quantity =>
    tension(valueAt(route, byStation, { run, distance }));
  const place = q(distance, 'distance');
  return (
    <div className="readout" style={{ inlineSize: width, '--share': share } as CSSProperties}>
      <input
        type="range"
        className="screen-only"
        name="pointer"
        aria-label={t('figures.pointAt')}
        title={t('figures.pointAt')}
        aria-valuetext={t('figures.reading', {
          distance: place,
          carry: here(tensions.full, 'carry'),
          back: here(tensions.full, 'return'),
        })}
        min={0}
        max={roundUp(conveyor.profile.length / step)}
        value={roundUp(distance / step)}
        onChange={(event) => moveTo(event.target.valueAsNumber * step)}
      />
      <table className="data" dir={direction} data-readout>
        <thead>
          <tr>
            <th scope="col">{t('figures.at', { distance: place })}</th>
            {RUNS.map((run) => (
              <th key={run} scope="col">
                {t(`runs.${run}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tensions.cases.map((loadCase, index) => (
            <tr key={loadCase.name}>
              <th scope="row">
                <Keyed label={show(caseName(loadCase))}>
                  <path d="M0 7h20" strokeWidth="2.5" {...pen(index)} />
                </Keyed>
              </th>
              {RUNS.map((run) => (
                <td key={run}>
                  <Shown value={here(loadCase, run)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
