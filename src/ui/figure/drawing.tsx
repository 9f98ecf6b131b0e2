import type { ReactNode } from 'react';

/** In px unless said otherwise; y runs down. */
export type Point = readonly [x: number, y: number];

export interface Frame {
  /** px per metre. */
  scale: number;
  height: number;
  /** From metres, y up, to px. */
  at(x: number, y: number): Point;
}

/** Fits a region, in metres with y up, into a width at one scale, centred, with margins in px for labels. */
export function fitFrame(
  region: { left: number; right: number; bottom: number; top: number },
  width: number,
  tallest: number,
  margin: { side: number; top: number; bottom: number },
): Frame {
  const [across, up] = [region.right - region.left, region.top - region.bottom];
  const scale = Math.min((width - 2 * margin.side) / across, (tallest - margin.top - margin.bottom) / up);
  const left = (width - across * scale) / 2;
  return {
    scale,
    height: Math.ceil(up * scale + margin.top + margin.bottom),
    at: (x, y) => [left + (x - region.left) * scale, margin.top + (region.top - y) * scale],
  };
}

export const polyline = (points: Point[]): string => `M${points.join('L')}`;

/** The point at a distance from a centre, at an angle anticlockwise from the right. */
export const polar = ([x, y]: Point, distance: number, angle: number): Point => [
  x + distance * Math.cos(angle),
  y - distance * Math.sin(angle),
];

export function Drawing({
  width,
  height,
  label,
  children,
}: {
  width: number;
  height: number;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <svg
      className="drawing"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={label}
    >
      {children}
    </svg>
  );
}

interface LabelProps {
  at: Point;
  anchor?: 'start' | 'middle' | 'end';
  /** The text is words, which may run right to left. Otherwise it is a quantity, always left to right. */
  words?: boolean;
  muted?: boolean;
  children: string;
}

const MIRRORED = { start: 'end', middle: 'middle', end: 'start' } as const;

/** Lowers the index of the symbol in `d_p = 160 mm`, or of one that stands alone. */
function withSubscript(text: string): ReactNode {
  const [, base, index, rest] = /^([^\s_]+)_(\S+)( = .*|\u202c)$/s.exec(text) ?? [];
  if (!index) return text;
  return (
    <>
      {base}
      <tspan dy="3" fontSize="78%">
        {index.replaceAll('_', ',')}
      </tspan>
      <tspan dy="-3">{rest}</tspan>
    </>
  );
}

export function Label({ at: [x, y], anchor = 'middle', words, muted, children }: LabelProps): ReactNode {
  const rightToLeft = words && /\p{Script=Arabic}/u.test(children.replace(/[^\p{L}]/gu, ''));
  return (
    <text
      x={x}
      y={y}
      direction={rightToLeft ? 'rtl' : undefined}
      textAnchor={rightToLeft ? MIRRORED[anchor] : anchor}
      className={muted ? 'label muted' : 'label'}
    >
      {words ? children : withSubscript(`\u202d${children}\u202c`)}
    </text>
  );
}

function head(tip: Point, angle: number, size: number): string {
  return `${polyline([polar(tip, -size, angle + 0.35), tip, polar(tip, -size, angle - 0.35)])}Z`;
}

const heading = (from: Point, to: Point): number => Math.atan2(from[1] - to[1], to[0] - from[0]);

export function Arrow({
  from,
  to,
  stroke = 'currentColor',
  strokeDasharray,
}: {
  from: Point;
  to: Point;
  stroke?: string;
  strokeDasharray?: string;
}): ReactNode {
  const size = Math.min(10, Math.hypot(to[0] - from[0], to[1] - from[1]));
  return (
    <g stroke={stroke}>
      <path d={polyline([from, to])} strokeWidth="2" strokeDasharray={strokeDasharray} />
      <path d={head(to, heading(from, to), size)} fill={stroke} />
    </g>
  );
}

/** A dimension between two points, its line `offset` px to the left of from → to, its text beyond that. */
export function Dimension({
  from,
  to,
  offset,
  children,
}: {
  from: Point;
  to: Point;
  offset: number;
  children: string;
}): ReactNode {
  const angle = heading(from, to);
  const out = (point: Point, distance: number): Point => polar(point, distance, angle + Math.PI / 2);
  const side = Math.sign(offset) || 1;
  const [start, end] = [out(from, offset), out(to, offset)];
  const [x, y] = out([(start[0] + end[0]) / 2, (start[1] + end[1]) / 2], 10 * side);
  const upright = Math.abs(Math.cos(angle)) < 0.01;
  return (
    <g className="dimension">
      <path
        d={
          polyline([start, end]) +
          polyline([from, out(from, offset + 4 * side)]) +
          polyline([to, out(to, offset + 4 * side)])
        }
      />
      <path className="tip" d={head(end, angle, 6) + head(start, angle + Math.PI, 6)} />
      <g transform={upright ? `rotate(-90 ${x} ${y})` : undefined}>
        <Label at={[x, y]}>{children}</Label>
      </g>
    </g>
  );
}

/** A wheel and, where there is room, its sense of rotation. */
export function Wheel({
  at,
  radius,
  clockwise,
  driver,
}: {
  at: Point;
  radius: number;
  clockwise?: boolean;
  driver?: boolean;
}): ReactNode {
  const [x, y] = at;
  const arc = Math.min(radius * 0.62, 34);
  const [from, to] = clockwise ? [2.7, 0.45] : [0.45, 2.7];
  return (
    <g>
      <circle className={driver ? 'wheel wheel-driver' : 'wheel'} cx={x} cy={y} r={radius} />
      <path className="thin" d={`M${x - 4} ${y}h8M${x} ${y - 4}v8`} />
      {clockwise !== undefined && radius >= 11 && (
        <g className="turn">
          <path d={`M${polar(at, arc, from)}A${arc} ${arc} 0 0 ${Number(clockwise)} ${polar(at, arc, to)}`} />
          <path
            className="tip"
            d={head(polar(at, arc, to), to + (clockwise ? -1.35 : 1.35), Math.min(7, arc * 0.7))}
          />
        </g>
      )}
    </g>
  );
}
