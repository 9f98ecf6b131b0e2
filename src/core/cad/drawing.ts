/** A drawing for a CAD program, at full size. Lengths are in m, with y up. */
import type text from '../../../locales/en/designs.json';
import type { Solved } from '../design/evaluate';
import type { Point } from '../geometry/sprocket';

/** Parts to be cut or turned; a belt's or chain's line; pitch or datum circles; centre lines. */
export type Layer = 'OUTLINE' | 'BELT' | 'PITCH' | 'CENTRE';

/** A corner, and the arc from it to the next: in radians, positive anticlockwise. Without one the edge is straight. */
export interface Vertex {
  point: Point;
  sweep?: number;
}

export type Shape = { layer: Layer } & (
  | { kind: 'outline'; vertices: Vertex[] }
  | { kind: 'circle'; centre: Point; radius: number }
  | { kind: 'line'; from: Point; to: Point }
);

export interface CadDrawing {
  /** Ends the file's name, and names the text `dxf.drawings.<name>`. */
  name: keyof (typeof text)['dxf']['drawings'];
  shapes: Shape[];
}

/** What `src/features/<id>/dxf.ts` exports: the drawings that follow from a solution, which may be none. */
export type CadDrawings<Solution = unknown> = (solved: Solved<Solution>) => CadDrawing[];

export const circle = (layer: Layer, centre: Point, diameter: number): Shape => ({
  kind: 'circle',
  layer,
  centre,
  radius: diameter / 2,
});

export const straight = (layer: Layer, from: Point, to: Point): Shape => ({ kind: 'line', layer, from, to });

/** Two centre lines that reach a little beyond a wheel. */
export function centreLines([x, y]: Point, diameter: number): Shape[] {
  const reach = 0.55 * diameter;
  return [
    straight('CENTRE', [x - reach, y], [x + reach, y]),
    straight('CENTRE', [x, y - reach], [x, y + reach]),
  ];
}

/** Corners of a box that holds the shapes. An outline's arcs lie on wheels, whose centre lines reach past them. */
export function extentsOf(shapes: Shape[]): [least: Point, most: Point] {
  const points = shapes.flatMap((shape): Point[] => {
    if (shape.kind === 'outline') return shape.vertices.map(({ point }) => point);
    if (shape.kind === 'line') return [shape.from, shape.to];
    const { centre, radius } = shape;
    return [-radius, radius].map((step) => [centre[0] + step, centre[1] + step]);
  });
  const corner = (pick: typeof Math.min): Point => [
    pick(...points.map(([x]) => x)),
    pick(...points.map(([, y]) => y)),
  ];
  return [corner(Math.min), corner(Math.max)];
}
