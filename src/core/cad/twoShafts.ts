import type { Point } from '../geometry/sprocket';
import type { Layout, Loop } from '../geometry/twoPulleys';
import { centreLines, circle, type CadDrawing, type Shape } from './drawing';

export interface Wheel {
  /** Where the belt's length is measured: the pitch or datum diameter. */
  diameter: number;
  /** Of the rim or the tips, if that is another. */
  outside?: number;
}

export function wheelShapes(centre: Point, { diameter, outside = diameter }: Wheel): Shape[] {
  return [
    circle('OUTLINE', centre, outside),
    ...(outside === diameter ? [] : [circle('PITCH', centre, diameter)]),
    ...centreLines(centre, Math.max(diameter, outside)),
  ];
}

/** A belt round circles of these diameters, the first at the origin and the second on the x axis. */
export function beltRound(first: number, second: number, distance: number, layout: Layout = 'open'): Shape {
  const crossed = layout === 'crossed';
  // A crossed belt meets the second circle on its far side.
  const [near, far] = [first / 2, crossed ? -second / 2 : second / 2];
  const normal = Math.acos((near - far) / distance);
  const touch = (x: number, radius: number, angle: number): Point => [
    x + radius * Math.cos(angle),
    radius * Math.sin(angle),
  ];
  const firstWrap = 2 * (Math.PI - normal);
  return {
    kind: 'outline',
    layer: 'BELT',
    vertices: [
      { point: touch(0, near, normal), sweep: firstWrap },
      { point: touch(0, near, -normal) },
      { point: touch(distance, far, -normal), sweep: crossed ? -firstWrap : 2 * normal },
      { point: touch(distance, far, normal) },
    ],
  };
}

/** Two wheels and their belt. The driver is at the origin, and the driven shaft on the x axis. */
export const twoShaftLayout = (
  driver: Wheel,
  driven: Wheel,
  distance: number,
  layout?: Layout,
): CadDrawing => ({
  name: 'layout',
  shapes: [
    ...wheelShapes([0, 0], driver),
    ...wheelShapes([distance, 0], driven),
    beltRound(driver.diameter, driven.diameter, distance, layout),
  ],
});

/** The layout of plain pulleys, if there is a loop. The small one drives unless `driver` is the large one's diameter. */
export function loopLayout(loop: Loop | undefined, driver: number | undefined): CadDrawing[] {
  if (!loop) return [];
  const { small, large, centreDistance, layout } = loop;
  const [first, second] = driver === large ? [large, small] : [small, large];
  return [twoShaftLayout({ diameter: first }, { diameter: second }, centreDistance, layout)];
}
