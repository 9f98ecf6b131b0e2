import type { ReactNode } from 'react';
import type { Pulley } from '../../../../core/calculators/belt-path/inputs';
import { trace } from '../../../../core/calculators/belt-path/trace';
import type { Under } from '../../../../core/worksheet/message';
import { Belt } from '../../../../features/belt-path/Belt';
import { Label, polyline, Wheel, type Frame, type Point } from '../../../../ui/figure/drawing';
import { useWriter } from '../../../../ui/useWriter';
import { times, type Circle } from './shapes';

/** A picture is this wide, px, so that its labels keep their size on the narrowest phone. */
export const PICTURE_WIDTH = 300;

export interface Picture {
  height: number;
  content: ReactNode;
}

interface WordsProps {
  at: Point;
  name: Under<'labels'>;
  anchor?: 'start' | 'end';
  /** The two ends of a line from the words to what they name. */
  leader?: [Point, Point];
}

export function Words({ at, name, anchor, leader }: WordsProps): ReactNode {
  const { t } = useWriter();
  return (
    <>
      {leader && <path className="leader" d={polyline(leader)} />}
      <Label at={at} anchor={anchor} words>
        {t(`labels.${name}`)}
      </Label>
    </>
  );
}

/** A symbol as in the formulas: `F_1` has a subscript. */
export function Sign({ at: [x, y], children }: { at: Point; children: string }): ReactNode {
  const [base, index] = children.split('_');
  return (
    <text className="label sign" x={x} y={y} textAnchor="middle">
      {base}
      {index && <tspan dy="4">{index}</tspan>}
    </text>
  );
}

/** The cut ends of a belt's tension cords, in a row about a point. */
export function Cords({ at: [x, y], count, gap = 7 }: { at: Point; count: number; gap?: number }): ReactNode {
  return times(count).map((cord) => (
    <circle key={cord} className="solid" cx={x + (cord - (count - 1) / 2) * gap} cy={y} r={gap / 3.5} />
  ));
}

/** A picture is laid out in px with y down; a belt's path is traced with y up. */
const PIXELS: Frame = { scale: 1, height: 0, at: (x, y) => [x, -y] };

/** Wheels, in clockwise order from the driver, and the belt round them. At rest they show no sense of rotation. */
export function Drive({ wheels, atRest }: { wheels: Circle[]; atRest?: boolean }): ReactNode {
  const pulleys = wheels.map(([[x, y], radius]): Pulley => ({
    x,
    y: -y,
    diameter: 2 * Math.abs(radius),
    side: radius > 0 ? 'inside' : 'outside',
    role: undefined,
  }));
  return (
    <>
      {wheels.map(([centre, radius], index) => (
        <Wheel
          key={index}
          at={centre}
          radius={Math.abs(radius)}
          clockwise={atRest ? undefined : radius > 0}
          driver={index === 0}
        />
      ))}
      <Belt path={trace(pulleys, -1)} frame={PIXELS} />
    </>
  );
}
