import { useContext, type PointerEvent, type ReactNode } from 'react';
import { caseName, tension } from '../../core/calculators/conveyor/amounts';
import { indexPast, sidesOf, valueAt } from '../../core/calculators/conveyor/route';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { stationName } from '../../core/calculators/conveyor/steps/stationName';
import { sagTensionOf, sum } from '../../core/calculators/conveyor/walk';
import { roundUp } from '../../core/quantity/compare';
import { q, unitFor } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say } from '../../core/worksheet/message';
import { Chart, type Series } from '../../ui/figure/Chart';
import { polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { DriveMark, TakeUpMark } from './BeltLoop';
import { Keyed, MarkKey } from './MarkKey';
import { PointerContext } from './pointer';
import { roundStep } from '../../core/quantity/roundStep';
import { TensionReadout } from './TensionReadout';

type Place = (point: Point) => Point;

/** Two lines for each load case, however many flights there are. The full case is drawn last, on top. */
function seriesOf({ route, tensions }: Solution): Series[] {
  const [tail, head] = [indexPast(route, 'loading') - 1, indexPast(route, 'headPulley')];
  return tensions.cases
    .map((loadCase, pen) => {
      const points = route.map(({ distance }, index): Point => [distance, at(loadCase.tensions, index)]);
      return [
        { points: [...points.slice(head), ...points.slice(0, tail + 1)], pen, thickness: 1.2 },
        { points: points.slice(tail, head + 1), pen, thickness: 2.8 },
      ];
    })
    .toReversed()
    .flat();
}

function SagLimits({ solution: { conveyor }, place }: { solution: Solution; place: Place }): ReactNode {
  const { length } = conveyor.profile;
  return (['carry', 'return'] as const).map((run) => {
    const limit = sagTensionOf(conveyor, run, true);
    const corners: Point[] = [
      [0, 0],
      [0, limit],
      [length, limit],
      [length, 0],
    ];
    return <path key={run} className={`sag-${run}`} d={polyline(corners.map(place))} />;
  });
}

function Marks({ solution, place, top }: { solution: Solution; place: Place; top: number }): ReactNode {
  const { distance, moveTo } = useContext(PointerContext);
  const { route, tensions, conveyor } = solution;
  const { length } = conveyor.profile;
  const [[left, bottom], [right, upper]] = [place([0, 0]), place([length, top])];
  function follow(event: PointerEvent<SVGRectElement>): void {
    const box = event.currentTarget.getBoundingClientRect();
    moveTo((length * (event.clientX - box.left)) / box.width);
  }
  const [x] = place([distance, 0]);
  return (
    <>
      {solution.drives.map(({ distance: from }, drive) => {
        const mean = sum(sidesOf(route, drive).map((station) => at(tensions.full.tensions, station))) / 2;
        return <DriveMark key={drive} at={place([from, mean])} />;
      })}
      <TakeUpMark at={place([tensions.site.distance, tensions.takeUpTension])} />
      <path className="pointer-line" d={`M${x} ${upper}V${bottom}`} />
      {(['carry', 'return'] as const).map((run) => {
        const [, y] = place([distance, valueAt(route, tensions.full.tensions, { run, distance })]);
        return <circle key={run} className="point" cx={x} cy={y} r={5} />;
      })}
      <rect
        className="pointable"
        x={left}
        y={upper}
        width={right - left}
        height={bottom - upper}
        onPointerDown={follow}
        onPointerMove={follow}
      />
    </>
  );
}

export function TensionDiagram({ solution }: { solution: Solution }): ReactNode {
  const { t, units } = useWriter();
  const { conveyor, route, tensions } = solution;
  const { maxTension } = tensions.tightest;
  const step = roundStep(maxTension / 4, unitFor('largeForce', units));
  const top = step * Math.ceil(maxTension / step);
  // Both ranges move in round steps, so that most edits leave the axes as they are.
  const { length } = conveyor.profile;
  const lengthStep = roundStep(length / 10, unitFor('distance', units));
  const end = lengthStep * roundUp(length / lengthStep);
  return (
    <Figure
      title={t('figures.diagram')}
      caption={
        <>
          <MarkKey />
          <Keyed label={t('figures.sagCarry', { tension: tension(sagTensionOf(conveyor, 'carry', true)) })}>
            <path className="sag-carry" d="M0 14V2h20v12" />
          </Keyed>
          <Keyed
            label={t('figures.sagReturn', { tension: tension(sagTensionOf(conveyor, 'return', false)) })}
          >
            <path className="sag-return" d="M0 14V2h20v12" />
          </Keyed>
          <span className="caption-line">{t('figures.diagramCaption')}</span>
        </>
      }
      data={{
        head: [say('steps.station'), say('figures.distance'), ...tensions.cases.map(caseName)],
        rows: route.map((station, index) => [
          stationName(station),
          q(station.distance, 'distance'),
          ...tensions.cases.map((loadCase) => tension(at(loadCase.tensions, index))),
        ]),
      }}
    >
      {(width) => (
        <>
          <Chart
            width={width}
            label={t('figures.diagramLabel', { tension: tension(maxTension) })}
            x={{ title: t('figures.distance'), as: 'distance', range: [0, end] }}
            y={{ title: t('figures.tension'), as: 'largeForce', range: [0, top] }}
            series={seriesOf(solution)}
            under={(place) => <SagLimits solution={solution} place={place} />}
            over={(place) => <Marks solution={solution} place={place} top={top} />}
          />
          <TensionReadout solution={solution} width={width} share={length / end} />
        </>
      )}
    </Figure>
  );
}
