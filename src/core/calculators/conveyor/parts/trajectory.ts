/** The load's flight from the head pulley, in SI. Drag, sticking and slip are ignored. */
import { GRAVITY } from '../../../quantity/units';

/** One layer of the load, as it leaves the pulley. */
export interface Layer {
  /** From the pulley's centre. */
  radius: number;
  /** Centrifugal force over weight. */
  ratio: number;
  /** It rides some way round the pulley, and does not leave where the belt meets it. */
  rides: boolean;
  /** Forward from the top of the pulley. */
  angle: number;
  speed: number;
}

/** `beltRadius` is over the belt, `height` the layer's above it, and `slope` the belt's angle, rising positive. */
export function layerOf(beltSpeed: number, beltRadius: number, height: number, slope: number): Layer {
  const radius = beltRadius + height;
  const speed = (beltSpeed * radius) / beltRadius;
  const ratio = speed ** 2 / (GRAVITY * radius);
  return ratio >= Math.cos(slope)
    ? { radius, ratio, rides: false, angle: -slope, speed: beltSpeed }
    : { radius, ratio, rides: true, angle: Math.acos(ratio), speed };
}

/** Forward and up from the pulley's centre, `time` after leaving it. */
export const positionOf = ({ radius, angle, speed }: Layer, time: number): [number, number] => [
  radius * Math.sin(angle) + speed * time * Math.cos(angle),
  radius * Math.cos(angle) - speed * time * Math.sin(angle) - (GRAVITY * time ** 2) / 2,
];

/** The time to fall to `drop` below the pulley's centre, which must be lower than where the layer leaves. */
export function timeToFall({ radius, angle, speed }: Layer, drop: number): number {
  const down = speed * Math.sin(angle);
  return (Math.sqrt(down ** 2 + 2 * GRAVITY * (radius * Math.cos(angle) + drop)) - down) / GRAVITY;
}
