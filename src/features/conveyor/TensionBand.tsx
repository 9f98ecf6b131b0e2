import type { ReactNode } from 'react';
import { tension } from '../../core/calculators/conveyor/amounts';
import type { Place } from '../../core/calculators/conveyor/route';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { greatest } from '../../core/calculators/conveyor/tensions';
import { at } from '../../core/tables/lookup';
import { Drawing, Label, polar, polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { BeltLoop, driveCentre, DriveMark } from './BeltLoop';
import { sideViewOf, type SideView } from './sideView';

/** px: the pulleys' radius, the band's depth at the highest tension, and the room that a label takes. */
const RADIUS = 8;
const DEPTH = 44;
const LABEL_WIDTH = 64;

interface Edge extends Place {
  tension: number;
  /** px from the middle line. */
  reach: number;
}

function pointOf(view: SideView, { run, distance, reach }: Edge): Point {
  const [x, y] = view.middleAt(distance);
  return [x, run === 'carry' ? y - reach : y + reach];
}

/** The band's outer edge. Where the belt changes run it sweeps round the pulley, from one depth to the other. */
function outlineOf(view: SideView, edges: Edge[]): Point[] {
  return edges.flatMap((edge, index) => {
    const before = at(edges, index - 1);
    if (before.run === edge.run) return [pointOf(view, edge)];
    const from = before.run === 'carry' ? Math.PI / 2 : -Math.PI / 2;
    return Array.from({ length: 17 }, (_, part) =>
      polar(
        view.middleAt(edge.distance),
        before.reach + ((edge.reach - before.reach) * part) / 16,
        from - (Math.PI * part) / 16,
      ),
    );
  });
}

function Band({ solution, width, label }: { solution: Solution; width: number; label: string }): ReactNode {
  const { show } = useWriter();
  const { conveyor, route, tensions } = solution;
  const { full } = tensions;
  const margin = RADIUS + DEPTH;
  const top = margin + 22;
  const view = sideViewOf(conveyor.profile, {
    left: margin + 2,
    right: width - margin - 2,
    top,
    tallest: 80,
    lowest: 12,
    radius: RADIUS,
  });
  const edges = route.map((station, index): Edge => {
    const here = at(full.tensions, index);
    return { ...station, tension: here, reach: RADIUS + (DEPTH * here) / full.maxTension };
  });
  // Each run is labelled where the belt comes on to it and where it leaves it.
  const corners = edges.filter(({ run }, index) =>
    [index - 1, (index + 1) % edges.length].some((next) => at(edges, next).run !== run),
  );
  const peak = greatest(edges, (edge) => edge.tension);
  const [peakX] = view.middleAt(peak.distance);
  const clearOfEnds = Math.min(peakX, width - peakX) > margin + LABEL_WIDTH;
  return (
    <Drawing width={width} height={2 * top + view.rise} label={label}>
      <path className="band" d={`${polyline(outlineOf(view, edges))}Z`} />
      <BeltLoop
        view={view}
        drive={{ position: conveyor.inputs.drivePosition, distance: at(route, 0).distance }}
      />
      {solution.drives[1] && <DriveMark at={driveCentre(view, solution.drives[1])} />}
      <g className="haloed">
        {[...corners, ...(clearOfEnds ? [peak] : [])].map((edge, index) => (
          <Label key={index} at={pointOf(view, { ...edge, reach: edge.reach + 13 })}>
            {show(tension(edge.tension))}
          </Label>
        ))}
      </g>
    </Drawing>
  );
}

export function TensionBand({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { tensions, maxTension } = solution.tensions.full;
  const caption = t('figures.bandCaption', {
    least: tension(Math.min(...tensions)),
    most: tension(maxTension),
  });
  return (
    <Figure title={t('figures.band')} caption={caption} wide>
      {(width) => <Band solution={solution} width={width} label={caption} />}
    </Figure>
  );
}
