import type { ReactNode } from 'react';
import { maybe } from '../../core/calculators/conveyor/amounts';
import type { Conveyor } from '../../core/calculators/conveyor/conveyor';
import type { Curve } from '../../core/calculators/conveyor/parts/curves';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say } from '../../core/worksheet/message';
import { DataTable } from '../../ui/DataTable';
import { Drawing, Label, polyline } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { sideViewOf, type SideView } from './sideView';

interface Props {
  conveyor: Conveyor;
  curves: Curve[];
}

/** With more curves than this their labels would collide, and only the table names the radii. */
const MOST_LABELLED = 4;

/** Each least radius, as an arc between its tangent points. One too long for its sections is cut off at their ends. */
export function CurveMarks({
  conveyor: { profile },
  curves,
  view,
  beyond,
}: Props & { view: SideView; beyond?: number }): ReactNode {
  const { show } = useWriter();
  return curves.map(({ flight, radius, tangent = 0 }) => {
    const { start, length } = at(profile.flights, flight);
    const [from, corner, to] = [
      -Math.min(tangent, at(profile.flights, flight - 1).length),
      0,
      Math.min(tangent, length),
    ].map((along) => view.beltAt({ run: 'carry', distance: start + along }));
    const [x, y] = at(view.joints, flight);
    return (
      <g key={flight} className="haloed">
        <path
          d={`M${from}Q${corner} ${to}`}
          fill="none"
          strokeWidth={4}
          strokeLinecap="round"
          stroke={pen(1).stroke}
        />
        {radius !== undefined && curves.length <= MOST_LABELLED && (
          <Label at={[x, y - (beyond ?? 18)]}>{`R ≥ ${show(q(radius, 'distance', 'minimum'))}`}</Label>
        )}
      </g>
    );
  });
}

export function CurvesFigure({ conveyor, curves }: Props): ReactNode {
  const { t, direction } = useWriter();
  if (curves.length === 0) return null;
  const { profile } = conveyor;
  const title = t('figures.curves');
  return (
    <Figure title={title} caption={t('figures.curvesCaption')} wide>
      {(width) => {
        const view = sideViewOf(profile, {
          left: 40,
          right: width - 40,
          top: 32,
          tallest: 130,
          lowest: 40,
          radius: 0,
        });
        return (
          <>
            <Drawing width={width} height={view.rise + 44} label={title}>
              <path className="thin" fill="none" d={polyline(view.joints)} />
              <CurveMarks {...{ conveyor, curves, view }} />
            </Drawing>
            <div className="figure-words" dir={direction}>
              <DataTable
                head={[
                  say('figures.distance'),
                  say('layouts.shape'),
                  say('figures.leastRadius'),
                  say('figures.tangent'),
                ]}
                rows={curves.map(({ flight, concave, radius, tangent }) => [
                  q(at(profile.flights, flight).start, 'distance', 'route'),
                  say(concave ? 'figures.concave' : 'figures.convex'),
                  maybe(radius, 'distance', 'minimum') ?? say('figures.noRadius'),
                  maybe(tangent, 'distance', 'route') ?? '–',
                ])}
              />
            </div>
          </>
        );
      }}
    </Figure>
  );
}
