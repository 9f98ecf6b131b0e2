import type { ReactNode } from 'react';
import { roundTheLoop, type Stretch } from '../../core/calculators/belt-tension/roundTheLoop';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { Loop } from '../../core/geometry/twoPulleys';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say, type Message } from '../../core/worksheet/message';
import { Chart } from '../../ui/figure/Chart';
import { Label, polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { axisRange } from './axisRange';

/** Room above the tight side for the stretches' numbers, as a share of its tension. */
const HEADROOM = 1.12;

/** The tension round the whole loop, as the centrifugal part, the initial tension and the pull of the load. */
export function TensionDiagram({ solution, loop }: { solution: Solution; loop: Loop }): ReactNode {
  const { t, show, units } = useWriter();
  if (!solution.tensions) return null;
  const { tight, slack, centrifugal, initial, atRest } = solution.tensions;
  const stretches = roundTheLoop(solution, loop);
  const tension = stretches.flatMap(({ points }) => points);
  const level = (force: number): Point[] => [
    [0, force],
    [loop.length, force],
  ];
  const forces = axisRange(tight * HEADROOM, 'force', units);
  const [, top] = forces;
  const nameOf = ({ name }: Stretch): Message => say(`figures.stretches.${name}`);
  const caption = t('figures.stretchKey', {
    stretches: stretches.map((stretch, index) =>
      say('drawing.named', { name: index + 1, value: nameOf(stretch) }),
    ),
  });
  const total = t('figures.total', {
    half: q((tight - slack) / 2, 'force'),
    tight: q(tight, 'force'),
    slack: q(slack, 'force'),
  });

  function under(place: (point: Point) => Point): ReactNode {
    const band = (upper: Point[], lower: Point[], pen: number): ReactNode => (
      <path
        d={`${polyline([...upper, ...lower.toReversed()].map(place))}Z`}
        fill={`var(--series-${pen})`}
        fillOpacity="0.14"
      />
    );
    return (
      <g>
        {band(level(centrifugal), level(0), 2)}
        {band(level(atRest), level(centrifugal), 1)}
        {band(tension, level(atRest), 0)}
        {stretches.map(({ from, to }, index) => (
          <g key={index}>
            <path className="thin" d={polyline([place([to, 0]), place([to, top])])} />
            <Label at={place([(from + to) / 2, (tight + top) / 2])}>{show(index + 1)}</Label>
          </g>
        ))}
      </g>
    );
  }

  return (
    <Figure
      title={t('figures.tensionDiagram')}
      legend={[
        { label: total, pen: 0 },
        { label: t('figures.initial', { force: q(initial, 'force') }), pen: 1 },
        { label: t('figures.centrifugal', { force: q(centrifugal, 'force') }), pen: 2 },
      ]}
      caption={caption}
      data={{
        head: [say('figures.stretch'), say('figures.endsAt'), say('figures.tensionThere')],
        rows: stretches.map((stretch) => [
          nameOf(stretch),
          q(stretch.to, 'distance'),
          q(at(stretch.points, -1)[1], 'force'),
        ]),
      }}
      wide
    >
      {(width) => (
        <Chart
          width={width}
          label={total}
          x={{ title: t('figures.alongBelt'), as: 'distance', range: [0, loop.length] }}
          y={{ title: t('figures.tension'), as: 'force', range: forces }}
          series={[
            { points: tension, pen: 0 },
            { points: level(atRest), pen: 1 },
            { points: level(centrifugal), pen: 2 },
          ]}
          under={under}
        />
      )}
    </Figure>
  );
}
