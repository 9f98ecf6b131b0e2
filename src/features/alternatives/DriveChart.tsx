import { memo, type ReactNode } from 'react';
import type { Figures } from '../../core/search/rows';
import { say } from '../../core/worksheet/message';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import type { Placed } from './parts';

export type Spot = Pick<Figures, 'overallLength' | 'shaftLoad'>;

/** A marker for one, two, three and more belts. They differ in shape as well as colour. */
const MARKERS = [
  'M-4.5 0a4.5 4.5 0 109 0a4.5 4.5 0 10-9 0',
  'M-4-4h8v8h-8z',
  'M0-5l5 9h-10z',
  'M0-5l5 5-5 5-5-5z',
];
const markerOf = ({ beltCount }: Placed): number => Math.min(beltCount, MARKERS.length) - 1;

const pointOf = (spot: Spot): Point => [spot.overallLength, spot.shaftLoad];

const Marker = ({ kind }: { kind: number }): ReactNode => (
  <path className="drive-marker" d={MARKERS[kind]} fill={pen(kind).stroke} />
);

interface Props {
  rows: Placed[];
  compared: Placed[];
  present: Spot;
  counted: boolean;
  onCompare(row: Placed): void;
}

export const DriveChart = memo(function DriveChart(props: Props): ReactNode {
  const { rows, compared, present, counted, onCompare } = props;
  const { t, show, direction } = useWriter();

  function marker(row: Placed, [x, y]: Point): ReactNode {
    return (
      <g
        key={row.place}
        className="drive-point"
        transform={`translate(${x} ${y})`}
        onClick={() => onCompare(row)}
      >
        <title>{show([say('alternatives.place', { number: row.place }), ...row.name])}</title>
        <circle r="10" className={compared.includes(row) ? 'halo halo-compared' : 'halo'} />
        <Marker kind={markerOf(row)} />
        {compared.includes(row) && (
          <text className="label" x="14">
            {show(row.place)}
          </text>
        )}
      </g>
    );
  }

  const kinds = counted ? [...new Set(rows.map(markerOf))].sort() : [];
  // Drawn last, the best and the compared drives lie on top.
  const drawn = [...rows.filter((row) => !compared.includes(row)).reverse(), ...compared];
  const markers = (place: (point: Point) => Point): ReactNode => {
    const [cx, cy] = place(pointOf(present));
    return (
      <>
        {drawn.map((row) => marker(row, place(pointOf(row))))}
        <g className="present">
          <circle {...{ cx, cy }} r="8" />
        </g>
      </>
    );
  };
  return (
    <Figure title={t('alternatives.chart')} caption={t('alternatives.chartHint')}>
      {(width) => (
        <>
          <Chart
            width={width}
            height={300}
            label={t('alternatives.chart')}
            x={{ title: t('results.overallLength'), as: 'length' }}
            y={{ title: t(counted ? 'results.staticShaftLoad' : 'columns.shaftLoad'), as: 'force' }}
            series={[]}
            covers={[present, ...rows].map(pointOf)}
            over={markers}
          />
          <ul className="legend" dir={direction}>
            {kinds.map((kind) => {
              const belts = say('fixes.belts', { count: kind + 1 });
              return (
                <li key={kind}>
                  <svg viewBox="-10 -10 20 20" aria-hidden="true">
                    <Marker kind={kind} />
                  </svg>
                  {kind < MARKERS.length - 1 ? show(belts) : t('alternatives.orMore', { belts })}
                </li>
              );
            })}
            <li>
              <svg className="present" viewBox="-10 -10 20 20" aria-hidden="true">
                <circle r="8" />
              </svg>
              {t('alternatives.present')}
            </li>
          </ul>
        </>
      )}
    </Figure>
  );
});
