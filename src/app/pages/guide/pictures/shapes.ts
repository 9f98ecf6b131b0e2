import { TURN } from '../../../../core/calculators/belt-path/trace';
import { polar, polyline, type Point } from '../../../../ui/figure/drawing';

/** A wheel that a belt goes round clockwise. A negative radius turns the other way, as a back idler does. */
export type Circle = readonly [centre: Point, radius: number];

/** Less than half a circle, clockwise from one angle to a smaller one. */
export const arc = ([centre, radius]: Circle, from: number, to: number): string =>
  `M${polar(centre, radius, from)}A${radius} ${radius} 0 0 1 ${polar(centre, radius, to)}`;

/** How much narrower a V-belt of 40° gets on each side, per unit of depth. */
export const FLANK = Math.tan(Math.PI / 9);

/** The section of a V-belt or a groove, from the middle of its top edge. */
export function wedge([x, y]: Point, width: number, height: number): Point[] {
  const [top, bottom] = [width / 2, width / 2 - height * FLANK];
  return [
    [x - top, y],
    [x - bottom, y + height],
    [x + bottom, y + height],
    [x + top, y],
  ];
}

export const polygon = (points: Point[]): string => `${polyline(points)}Z`;

/** A pulley's rim in section, with one groove. */
export function groovedRim(
  top: Point,
  grooveWidth: number,
  depth: number,
  width: number,
  height: number,
): string {
  const [x, y] = top;
  const [left, right] = [x - width / 2, x + width / 2];
  return polygon([
    [left, y],
    ...wedge(top, grooveWidth, depth),
    [right, y],
    [right, y + height],
    [left, y + height],
  ]);
}

/** A toothed wheel, with the middle of one tooth at the angle `first`. */
export function toothedWheel([centre, radius]: Circle, teeth: number, first: number, height: number): string {
  const outline = [
    [-0.33, -0.58],
    [-0.13, 0.42],
    [0.13, 0.42],
    [0.33, -0.58],
  ] as const;
  return polygon(
    times(teeth).flatMap((tooth) =>
      outline.map(([along, out]) =>
        polar(centre, radius + out * height, first + ((tooth + along) * TURN) / teeth),
      ),
    ),
  );
}

export const times = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
