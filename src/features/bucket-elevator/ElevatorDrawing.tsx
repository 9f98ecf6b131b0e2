import { useId, type ReactNode } from 'react';
import type { Solution } from '../../core/calculators/bucket-elevator/solve';
import { q } from '../../core/quantity/quantity';
import {
  Arrow,
  Dimension,
  Drawing,
  Label,
  polar,
  polyline,
  Wheel,
  type Point,
} from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';
import './elevator.css';

/** px: the most between the shafts, a pulley's radius, the break that hides the middle, and the finest pitch drawn. */
const TALLEST = 180;
const RADIUS = 30;
const BREAK = 14;
const FINEST_PITCH = 4;

/** The belt on the page. It runs up on the left. */
interface Loop {
  head: Point;
  boot: Point;
  radius: number;
}

/** The place so many px along the belt from where it leaves the boot, and the angle that points outward there. */
function placeOn({ head, boot, radius }: Loop, along: number): { point: Point; outward: number } {
  const rise = boot[1] - head[1];
  const half = rise + Math.PI * radius;
  const rising = along < half;
  const run = rising ? along : along - half;
  const outward = (rising ? Math.PI : 0) - Math.max(0, run - rise) / radius;
  const straight = Math.min(run, rise);
  return {
    point: polar([head[0], rising ? boot[1] - straight : head[1] + straight], radius, outward),
    outward,
  };
}

function Buckets({ loop, pitch, size }: { loop: Loop; pitch: number; size: number }): ReactNode {
  const rise = loop.boot[1] - loop.head[1];
  const length = 2 * (rise + Math.PI * loop.radius);
  const count = Math.max(1, Math.round(length / pitch));
  return Array.from({ length: count }, (_, index) => {
    const along = (index * length) / count;
    const { point, outward } = placeOn(loop, along);
    const corner = (ahead: number, out: number): Point =>
      polar(polar(point, ahead * size, outward - Math.PI / 2), 1.5 + out * size, outward);
    const full = along < rise + (Math.PI * loop.radius) / 2;
    const outline = [corner(0.5, 0), corner(-0.5, 0), corner(-0.45, 0.4), corner(0.3, 1)];
    return (
      <path key={index} className={full ? 'bucket bucket-full' : 'bucket'} d={`${polyline(outline)}Z`} />
    );
  });
}

/** Head and boot at one scale, with the middle of a tall elevator broken out. */
export function ElevatorDrawing({ solution }: { solution: Solution }): ReactNode {
  const { t, show } = useWriter();
  const { named } = useSymbols();
  const clip = useId();
  const { inputs, load, tensions, discharge } = solution;
  const { height: lift } = inputs;
  const bucketPitch = load.bucketPitch ?? inputs.headDiameter ?? lift / 20;
  const diameter = inputs.headDiameter ?? Math.min(2 * bucketPitch, lift / 2);
  const scale = (2 * RADIUS) / diameter;
  const broken = lift * scale > TALLEST;
  const rise = Math.min(TALLEST, lift * scale);
  const pitch = bucketPitch * scale;
  // A bucket is about half a square prism as wide as the belt.
  const natural =
    load.bucketVolume && inputs.beltWidth
      ? Math.sqrt((2 * load.bucketVolume) / inputs.beltWidth) * scale
      : 0.4 * pitch;
  const size = Math.min(inputs.buckets === 'continuous' ? pitch : Math.min(natural, 0.7 * pitch), 24);
  const reach = RADIUS + size + 4;
  const across = show(q(diameter, 'length'));
  const force = (si: number): string => show(q(si, 'force'));
  const title = t(tensions ? 'figures.elevator' : 'figures.outline');
  const caption = [
    t(!inputs.headDiameter ? 'figures.noHead' : load.bucketPitch ? 'figures.toScale' : 'figures.noPitch'),
    ...(broken ? [t('figures.broken')] : []),
  ].join(' ');

  return (
    <Figure title={title} caption={caption}>
      {(room) => {
        // No wider than it needs, so that paper does not shrink its labels.
        const width = Math.min(room, 310);
        const x = width / 2 - 12;
        const top = reach + (inputs.headDiameter ? 40 : 24);
        const bottom = top + rise;
        const loop: Loop = { head: [x, top], boot: [x, bottom], radius: RADIUS };
        const middle = (top + bottom) / 2;
        const height = Math.ceil(bottom + reach + 26);
        const [left, right] = [x - reach, x + reach];
        const zigzag = (y: number): string => `M${left - 6} ${y}H${x - 6}l4 -5l4 10l4 -5H${right + 6}`;
        const fall: Point =
          discharge?.kind === 'gravity' ? [right + 14, top - 6] : [right + 44, top - RADIUS + 2];
        return (
          <Drawing width={width} height={height} label={`${title}. ${caption}`}>
            <clipPath id={clip}>
              <path
                d={`M0 0H${width}V${middle - BREAK / 2}H0ZM0 ${middle + BREAK / 2}H${width}V${height}H0Z`}
              />
            </clipPath>
            <Dimension from={loop.boot} to={loop.head} offset={-Math.min(width - x - 20, reach + 72)}>
              {named('height', show(q(lift, 'distance', 'route')))}
            </Dimension>
            <g clipPath={broken ? `url(#${clip})` : undefined}>
              <Wheel at={loop.head} radius={RADIUS} clockwise driver />
              <Wheel at={loop.boot} radius={RADIUS} clockwise />
              <rect
                className="belt"
                x={x - RADIUS}
                y={top - RADIUS}
                width={2 * RADIUS}
                height={rise + 2 * RADIUS}
                rx={RADIUS}
              />
              {pitch >= FINEST_PITCH && <Buckets loop={loop} pitch={pitch} size={size} />}
            </g>
            {broken && <path className="thin" d={zigzag(middle - BREAK / 2) + zigzag(middle + BREAK / 2)} />}
            <Arrow from={[left - 40, bottom - 14]} to={[left - 2, bottom + 12]} stroke={pen(1).stroke} />
            <Arrow from={[right - 4, top - RADIUS - 12]} to={fall} stroke={pen(1).stroke} />
            <Label at={[left - 30, bottom + 24]} words muted>
              {t('figures.feed')}
            </Label>
            {tensions && (
              <>
                <Label at={[left - 2, top + 24]} anchor="end">
                  {force(tensions.max)}
                </Label>
                <Label at={[right + 2, top + 24]} anchor="start">
                  {force(tensions.slack)}
                </Label>
                <Label at={[right + 2, bottom - 14]} anchor="start">
                  {show(q(tensions.boot, 'force', 'minimum'))}
                </Label>
              </>
            )}
            <Label at={[x, 10]} words muted>
              {t('figures.head')}
            </Label>
            {inputs.headDiameter && (
              <Label at={[x, 27]}>{named('headDiameter', across, `Ø ${across}`)}</Label>
            )}
            <Label at={[x, height - 10]} words muted>
              {t('figures.boot')}
            </Label>
          </Drawing>
        );
      }}
    </Figure>
  );
}
