import type { ReactNode } from 'react';
import type { Layout } from '../../core/geometry/twoPulleys';
import type { Shape } from '../../core/practice/kind';
import { Arrow, Dimension, polar, Wheel, type Point } from '../../ui/figure/drawing';
import { beltPath } from '../../ui/figure/TwoPulleys';

export const [SKETCH_WIDTH, SKETCH_HEIGHT] = [320, 150];

export interface Pen {
  has(symbol: string): boolean;
  /** Writes the first of these symbols that the problem has, if any. */
  label(at: Point, ...symbols: string[]): ReactNode;
}

/** A dimension line, whose symbol is written apart from it. */
const span = (from: Point, to: Point, offset = 0): ReactNode => (
  <Dimension from={from} to={to} offset={offset}>
    {''}
  </Dimension>
);

const diameter = (at: Point, radius: number): ReactNode =>
  span(polar(at, -radius, 0.9), polar(at, radius, 0.9));

/** An angle, anticlockwise from one direction to another, with a ray along each. */
function angle(at: Point, radius: number, from: number, to: number): ReactNode {
  const ray = (direction: number): string => `M${at}L${polar(at, radius + 4, direction)}`;
  const arc = `M${polar(at, radius, from)}A${radius} ${radius} 0 ${Number(to - from > Math.PI)} 0 ${polar(at, radius, to)}`;
  return <path className="dimension" d={arc + ray(from) + ray(to)} />;
}

/** The driver is on the left and turns clockwise, so the tight side is below. */
function pair({ has, label }: Pen, layout: Layout, chain = false): ReactNode {
  const [small, large]: [Point, Point] = [
    [62, 66],
    [252, 66],
  ];
  const [r, R] = [30, 52];
  const tilt = Math.asin((layout === 'open' ? R - r : -R - r) / (large[0] - small[0]));
  return (
    <>
      <Wheel at={small} radius={r} driver />
      <Wheel at={large} radius={R} />
      <path
        className="belt"
        d={beltPath(small, r, large, R, layout)}
        strokeDasharray={chain ? '6 2' : undefined}
      />
      {!chain && diameter(small, r)}
      {!chain && diameter(large, R)}
      {label([chain ? 62 : 75, chain ? 51 : 77], ...(chain ? ['z_1'] : ['d', 'd_1']))}
      {label([chain ? 252 : 270, chain ? 44 : 78], ...(chain ? ['z_2'] : ['D', 'd_2']))}
      {has('θ') && angle(small, r + 10, Math.PI / 2 + tilt, 1.5 * Math.PI - tilt)}
      {label([12, 66], 'θ')}
      {label([66, 16], 'n_1')}
      {label([304, 18], 'n_2')}
      {label([150, layout === 'open' ? 13 : 36], 'F_2', 'L', 'X')}
      {label([150, 93], 'F_1', 'F', 'v')}
      {(has('C') || has('C_0')) && span(small, large, -76)}
      {label([157, 132], 'C', 'C_0')}
    </>
  );
}

const flat = (pen: Pen): ReactNode => (
  <>
    {pair(pen, 'open')}
    <rect className="solid" x="122" y="62" width="44" height="7" />
    {pen.label([144, 52], 'b', 'b_min')}
    {pen.label([175, 65], 't')}
  </>
);

const train = ({ label }: Pen): ReactNode => (
  <>
    <Wheel at={[30, 75]} radius={20} clockwise driver />
    <Wheel at={[160, 75]} radius={48} />
    <path className="belt" d={beltPath([30, 75], 20, [160, 75], 48, 'open')} />
    <Wheel at={[160, 75]} radius={24} />
    <Wheel at={[248, 75]} radius={60} />
    <circle className="belt" cx="160" cy="75" r="25.5" pathLength="32" strokeDasharray="1" />
    <circle className="belt" cx="248" cy="75" r="61.5" pathLength="76" strokeDasharray="1" />
    {label([30, 40], 'd_1')}
    {label([150, 14], 'd_2')}
    {label([160, 61], 'z_3')}
    {label([248, 36], 'z_4')}
    {label([30, 110], 'n_1')}
    {label([160, 88], 'n_2')}
    {label([248, 90], 'n_3')}
  </>
);

const steps = ({ label }: Pen): ReactNode => (
  <>
    {[0, 1, 2].map((step) => {
      const [y, driver, driven] = [26 + 27 * step, 44 + 26 * step, 124 - 26 * step];
      return (
        <g key={step}>
          <rect className="wheel wheel-driver" x={62 - driver / 2} y={y} width={driver} height="27" />
          <rect className="wheel" x={222 - driven / 2} y={y} width={driven} height="27" />
          {label([62, y + 13], `d_${2 * step + 1}`)}
          {label([222, y + 13], `d_${2 * step + 2}`)}
          {label([303, y + 13], `n_${2 * step + 2}`)}
        </g>
      );
    })}
    <path className="belt" d="M40 29.5H284" />
    <path className="centre-line" d="M62 8v18M222 8v18" />
    {label([44, 12], 'n_1')}
    {span([62, 107], [222, 107], -30)}
    {label([142, 127], 'C')}
  </>
);

/** One pulley, with the two sides of its belt leaving to the right. */
function wrapped({ label }: Pen, at: Point, length: number): ReactNode {
  const [radius, tilt] = [36, 0.2];
  const [top, bottom] = [polar(at, radius, Math.PI / 2 + tilt), polar(at, radius, -Math.PI / 2 - tilt)];
  const [slack, tight] = [polar(top, length, tilt), polar(bottom, length, -tilt)];
  return (
    <>
      <Wheel at={at} radius={radius} driver />
      <path className="belt" d={`M${slack}L${top}A${radius} ${radius} 0 0 0 ${bottom}L${tight}`} />
      <Arrow from={slack} to={polar(slack, 18, tilt)} stroke="var(--ink)" />
      <Arrow from={tight} to={polar(tight, 18, -tilt)} stroke="var(--ink)" />
      {angle(at, radius + 10, Math.PI / 2 + tilt, 1.5 * Math.PI - tilt)}
      {label([at[0] - radius - 21, at[1]], 'θ')}
      {label([at[0] + 18, at[1]], 'd_1')}
      {label([slack[0] + 12, slack[1] + 14], 'F_2')}
      {label([tight[0] + 12, tight[1] - 16], 'F_1')}
      {label([at[0] + length / 2, top[1] - 24], 'v')}
    </>
  );
}

const groove = (pen: Pen): ReactNode => (
  <>
    {wrapped(pen, [68, 75], 70)}
    <path className="wheel" d="M196 62h22l18 54h28l18-54h22v76H196z" />
    <path className="solid" d="M218 62h64l-13 39h-38z" />
    <path className="dimension" d="M218 62l-13-39M282 62l13-39M207 29Q250 13 293 29" />
    {pen.label([250, 36], 'β')}
  </>
);

const slope = ({ label }: Pen): ReactNode => (
  <>
    <Wheel at={[26, 122]} radius={13} />
    <Wheel at={[262, 58]} radius={13} driver />
    <g transform="rotate(-15.2 26 122)">
      <path className="belt" d={beltPath([26, 122], 13, [270.5, 122], 13, 'open')} />
      <path className="carried" d="M44 107l8-8h196l8 8z" />
      {span([26, 100], [270.5, 100], 34)}
    </g>
    {label([122, 24], 'L')}
    <path className="thin" d="M42 122H300M278 58h22" />
    {span([296, 122], [296, 58])}
    {label([308, 90], 'H')}
    <Arrow from={[176, 50]} to={[208, 41]} stroke="var(--ink)" />
    {label([218, 38], 'v')}
  </>
);

const takeUp = ({ label }: Pen): ReactNode => (
  <>
    <Wheel at={[26, 56]} radius={16} />
    <Wheel at={[280, 56]} radius={16} clockwise driver />
    <Wheel at={[212, 78]} radius={6} />
    <Wheel at={[176, 78]} radius={6} />
    <Wheel at={[194, 104]} radius={12} />
    <path
      className="belt"
      d="M26 40H280a16 16 0 010 32H212a6 6 0 00-6 6v26a12 12 0 01-24 0V78a6 6 0 00-6-6H26a16 16 0 010-32z"
    />
    <path className="carried" d="M44 38l8-7h176l8 7z" />
    <path className="thin" d="M194 104v22" />
    <rect className="wheel" x="176" y="126" width="36" height="22" />
    {label([194, 136], 'm')}
    {span([26, 36], [280, 36], 18)}
    {label([153, 8], 'L')}
    {label([246, 52], 'T_1')}
    {label([246, 85], 'T_2')}
    {label([308, 56], 'θ')}
  </>
);

const trough = ({ label }: Pen): ReactNode => (
  <>
    <path className="carried" d="M62 71Q160 10 258 71l-54 31h-88z" />
    <path className="belt" d="M40 60l76 44h88l76-44" />
    <rect className="wheel" x="118" y="107" width="84" height="11" />
    <rect className="wheel" x="30" y="107" width="84" height="11" transform="rotate(30 116 104)" />
    <rect className="wheel" x="206" y="107" width="84" height="11" transform="rotate(-30 204 104)" />
    {span([118, 118], [202, 118], -22)}
    {label([160, 130], 'r')}
    <path className="dimension" d="M214 118h84M290 118a76 76 0 00-10-38M62 71h58M104 71a42 42 0 00-5-19" />
    {label([300, 96], 'λ')}
    {label([114, 59], 'β')}
    {label([166, 74], 'A')}
    {label([34, 46], 'B')}
  </>
);

export const SHAPES: Record<Shape, (pen: Pen) => ReactNode> = {
  open: (pen) => pair(pen, 'open'),
  crossed: (pen) => pair(pen, 'crossed'),
  chain: (pen) => pair(pen, 'open', true),
  wrap: (pen) => wrapped(pen, [120, 75], 110),
  flat,
  train,
  steps,
  groove,
  slope,
  takeUp,
  trough,
};
