import { locate, type Profile } from '../../core/calculators/conveyor/profile';
import type { Place } from '../../core/calculators/conveyor/route';
import { at } from '../../core/tables/lookup';
import type { Point } from '../../ui/figure/drawing';

/** A profile laid out in px, with the tail on the left. */
export interface SideView {
  /** The ends of the flights, on the line midway between the two runs. */
  joints: Point[];
  /** Of the end pulleys; each run lies this far from the middle line. */
  radius: number;
  /** The scale of heights over that of lengths. */
  stretch: number;
  /** How much of the box's height the profile takes. */
  rise: number;
  middleAt(distance: number): Point;
  /** A place on the belt, or `beyond` px outside it. */
  beltAt(place: Place, beyond?: number): Point;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  /** The most height that the profile may take, and the least at which its shape still shows. */
  tallest: number;
  lowest: number;
  radius: number;
}

const STRETCHES = [1, 2, 5, 10, 20, 50];

export function sideViewOf(profile: Profile, { left, right, top, tallest, lowest, radius }: Box): SideView {
  const ends: Point[] = [[0, 0]];
  for (const { horizontalRun, lift } of profile.flights) {
    const [x, y] = at(ends, -1);
    ends.push([x + horizontalRun, y + lift]);
  }
  const heights = ends.map(([, y]) => y);
  const summit = Math.max(...heights);
  const range = summit - Math.min(...heights);
  const scale = (right - left) / at(ends, -1)[0];
  const trueRise = range * scale;
  const enlarged =
    range === 0 ? 1 : (STRETCHES.find((times) => times * trueRise >= lowest) ?? at(STRETCHES, -1));
  const stretch = Math.min(enlarged, tallest / trueRise);
  const joints = ends.map(([x, y]): Point => [left + x * scale, top + (summit - y) * scale * stretch]);

  function along(distance: number, up: number): Point {
    const { index, share } = locate(profile, distance);
    const [[x1, y1], [x2, y2]] = [at(joints, index), at(joints, index + 1)];
    const angle = Math.atan2(y2 - y1, x2 - x1);
    return [x1 + share * (x2 - x1) + up * Math.sin(angle), y1 + share * (y2 - y1) - up * Math.cos(angle)];
  }
  return {
    joints,
    radius,
    stretch,
    rise: trueRise * stretch,
    middleAt: (distance) => along(distance, 0),
    beltAt: ({ run, distance }, beyond = 0) =>
      along(distance, (run === 'carry' ? 1 : -1) * (radius + beyond)),
  };
}
