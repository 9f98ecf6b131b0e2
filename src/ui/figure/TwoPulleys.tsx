import type { ReactNode } from 'react';
import type { Layout } from '../../core/geometry/twoPulleys';
import { q } from '../../core/quantity/quantity';
import { useWriter } from '../useWriter';
import { Dimension, Drawing, fitFrame, Label, polar, polyline, Wheel, type Point } from './drawing';
import { Figure } from './Figure';
import { useSymbols } from './useSymbols';

interface Shaft {
  /** Metres. */
  diameter: number;
  /** The rim, where the belt runs below it. It is then the size that is drawn and named. */
  outside?: number;
  /** Revolutions per second. */
  speed?: number;
  /** The key whose symbol the diameter gets, if it is not `driverDiameter` or `drivenDiameter`. */
  diameterKey?: string;
}

interface Props {
  driver: Shaft;
  driven: Shaft;
  centreDistance: number;
  layout?: Layout;
  caption?: ReactNode;
  /** Replaces the belt's plain line, for a chain or a toothed belt. */
  beltClass?: string;
}

type Span = [from: Point, to: Point];

/** The two straight sides in the direction of travel: off the top of the first circle, and back under it. */
function spansOf(first: Point, r1: number, second: Point, r2: number, layout: Layout): [Span, Span] {
  const signed = layout === 'open' ? r2 : -r2;
  const normal = Math.acos((r1 - signed) / (second[0] - first[0]));
  return [
    [polar(first, r1, normal), polar(second, signed, normal)],
    [polar(second, signed, -normal), polar(first, r1, -normal)],
  ];
}

/** The SVG path of a belt round two circles that lie on one level, the first on the left. */
export function beltPath(first: Point, r1: number, second: Point, r2: number, layout: Layout): string {
  const [out, back] = spansOf(first, r1, second, r2, layout);
  const crossed = layout === 'crossed';
  return (
    `${polyline(out)}A${r2} ${r2} 0 ${Number(crossed || r2 > r1)} ${Number(!crossed)} ${back[0]}` +
    `L${back[1]}A${r1} ${r1} 0 ${Number(crossed || r1 > r2)} 1 ${out[0]}Z`
  );
}

/** A side shorter than this, px, has no room for an arrow. */
const SHORTEST_MARKED = 60;

/** An arrowhead on a side, `share` of the way along. It shows the senses even where a wheel is too small to. */
function Travel({ span: [from, to], share }: { span: Span; share: number }): ReactNode {
  const [across, up] = [to[0] - from[0], from[1] - to[1]];
  const [length, angle] = [Math.hypot(across, up), Math.atan2(up, across)];
  if (length < SHORTEST_MARKED) return null;
  const tip = polar(from, length * share + 7, angle);
  return (
    <path
      className="solid"
      d={`${polyline([polar(tip, -14, angle + 0.42), tip, polar(tip, -14, angle - 0.42)])}Z`}
    />
  );
}

interface WrapProps {
  at: Point;
  /** px. */
  rim: number;
  /** Where the belt touches the pulley; it lies on it anticlockwise between the two. */
  from: Point;
  to: Point;
  children: string;
}

/** The angle of wrap as a dimension: the radii to the two points of contact, and an arc outside the rim. */
function WrapAngle({ at, rim, from, to, children }: WrapProps): ReactNode {
  const [start = 0, end = 0] = [from, to].map(([x, y]) => Math.atan2(at[1] - y, x - at[0]));
  const wrap = (end - start + 2 * Math.PI) % (2 * Math.PI);
  const arc = rim + 9;
  return (
    <g className="dimension">
      <path d={polyline([polar(at, arc + 3, start), at, polar(at, arc + 3, end)])} />
      <path
        d={`M${polar(at, arc, start)}A${arc} ${arc} 0 ${Number(wrap > Math.PI)} 0 ${polar(at, arc, end)}`}
      />
      <Label at={polar(at, arc + 13, start + wrap / 2)}>{children}</Label>
    </g>
  );
}

/** A two-pulley drive to scale. The driver is on the left and turns clockwise, so the slack side is on top. */
export function TwoPulleys({
  driver,
  driven,
  centreDistance,
  layout = 'open',
  caption,
  beltClass = 'belt',
}: Props): ReactNode {
  const { t, show } = useWriter();
  const { equation, symbol, onPaper } = useSymbols();
  const wrapSymbol = onPaper ? symbol('smallWrap') : undefined;
  const [r1, r2] = [driver.diameter / 2, driven.diameter / 2];
  const [rim1, rim2] = [(driver.outside ?? driver.diameter) / 2, (driven.outside ?? driven.diameter) / 2];
  const reach = Math.max(rim1, rim2);
  // Crossed sides meet at r1/(r1 + r2) of the way, so their arrows go on the longer parts.
  const crossing = r1 / (r1 + r2);
  const marked = layout === 'open' ? 0.5 : (crossing + Number(r1 <= r2)) / 2;
  const apartBy = show(q(centreDistance, 'length', 'tape'));
  const distance = equation('result', 'centreDistance', apartBy) ?? apartBy;
  function linesOf({ diameter, outside, speed, diameterKey }: Shaft, side: 'driver' | 'driven'): string[] {
    const size = show(q(outside ?? diameter, 'length'));
    const turns = speed ? [show(q(speed, 'rotation'))] : [];
    return [
      equation('field', diameterKey ?? `${side}Diameter`, size) ?? `Ø ${size}`,
      ...turns.map((text) => equation('result', `${side}Speed`, text) ?? text),
    ];
  }
  const [left, right] = [
    [t('drawing.driver'), ...linesOf(driver, 'driver')],
    [t('drawing.driven'), ...linesOf(driven, 'driven')],
  ];

  return (
    <Figure title={t('drawing.drive')} caption={caption} wide>
      {(width) => {
        const margin = {
          side: wrapSymbol ? 40 : 6,
          top: 14 + 17 * Math.max(left.length, right.length),
          bottom: 38,
        };
        const { at, scale, height } = fitFrame(
          { left: -rim1, right: centreDistance + rim2, bottom: -reach, top: reach },
          width,
          290,
          margin,
        );
        const [first, second] = [at(0, 0), at(centreDistance, 0)];
        const labels = (lines: string[], x: number): ReactNode =>
          lines.map((text, index) => (
            <Label key={index} at={[x, 10 + 17 * index]} words={index === 0} muted={index === 0}>
              {text}
            </Label>
          ));
        const [out, back] = spansOf(first, r1 * scale, second, r2 * scale, layout);
        const half = Math.max(50, 3.6 * Math.max(...[...left, ...right].map(({ length }) => length)));
        const apart = Math.max(0, 2 * half + 10 - (second[0] - first[0])) / 2;
        return (
          <Drawing width={width} height={height} label={`${left.join(' ')}; ${right.join(' ')}; ${distance}`}>
            <Wheel at={first} radius={rim1 * scale} clockwise driver />
            <Wheel at={second} radius={rim2 * scale} clockwise={layout === 'open'} />
            <path className={beltClass} d={beltPath(first, r1 * scale, second, r2 * scale, layout)} />
            {wrapSymbol && (
              <WrapAngle
                {...(r1 <= r2 || layout === 'crossed'
                  ? { at: first, rim: rim1 * scale, from: out[0], to: back[1] }
                  : { at: second, rim: rim2 * scale, from: back[0], to: out[1] })}
              >
                {wrapSymbol}
              </WrapAngle>
            )}
            <Travel span={out} share={marked} />
            <Travel span={back} share={1 - marked} />
            <Dimension from={first} to={second} offset={-reach * scale - 14}>
              {distance}
            </Dimension>
            {labels(left, Math.max(half, first[0] - apart))}
            {labels(right, Math.min(width - half, second[0] + apart))}
          </Drawing>
        );
      }}
    </Figure>
  );
}
