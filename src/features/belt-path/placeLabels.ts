import { offset, type Path, type Spot } from '../../core/calculators/belt-path/trace';
import { polar, type Frame, type Point } from '../../ui/figure/drawing';

/** Half the height of a line of text, and the width of one of its letters, px. */
const HALF_LINE = 8;
const LETTER = 6.2;

/** A label's middle, and its slope anticlockwise from level. */
export interface Placed {
  text: string;
  at: Point;
  slope: number;
}

/** Points close together along a label, which stand for it when looking for clashes. */
function pointsOf({ text, at, slope }: Placed): Point[] {
  const half = (text.length * LETTER) / 2 - HALF_LINE / 2;
  return [-1, -0.66, -0.33, 0, 0.33, 0.66, 1].map((share) => polar(at, share * half, slope));
}

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function fromSegment(point: Point, start: Point, end: Point): number {
  const [across, down] = [end[0] - start[0], end[1] - start[1]];
  const along = ((point[0] - start[0]) * across + (point[1] - start[1]) * down) / (across ** 2 + down ** 2);
  const share = Math.min(1, Math.max(0, along));
  return apart(point, [start[0] + share * across, start[1] + share * down]);
}

/** The indices of the centres that have room for a number. In a crowd, only some pulleys get one. */
export function withRoom(centres: (Point | undefined)[]): number[] {
  const kept = new Map<number, Point>();
  for (const [index, centre] of centres.entries()) {
    if (centre && [...kept.values()].every((other) => apart(centre, other) > 2.5 * HALF_LINE))
      kept.set(index, centre);
  }
  return [...kept.keys()];
}

/** Directions round a pulley in which its size may stand, the plainest first. */
const AROUND = [6, 2, 4, 0, 3, 1, 5, 7].map((eighth) => (eighth * Math.PI) / 4);

/** Gives each diameter, then each span, the first free spot beside it. One with no room is left out. */
export function placeLabels(
  path: Path,
  frame: Frame,
  room: { width: number; height: number },
  write: { diameter(metres: number, index: number): string; span(metres: number, index: number): string },
): Placed[] {
  const spot = ({ x, y }: Spot): Point => frame.at(x, y);
  const wheels = path.pulleys.map((pulley) => ({
    diameter: pulley.diameter,
    centre: spot(pulley),
    radius: (pulley.diameter * frame.scale) / 2,
  }));
  const lines = path.spans.map(({ start, end }) => [spot(start), spot(end)] as const);
  const placed: Placed[] = [];
  const taken: Point[] = [];

  const isFree = (point: Point, own?: Point): boolean =>
    Math.min(point[0], point[1], room.width - point[0], room.height - point[1]) >= HALF_LINE - 2 &&
    wheels.every(
      ({ centre, radius }) => (apart(point, centre) - radius) * (centre === own ? -1 : 1) > HALF_LINE,
    ) &&
    lines.every((line) => fromSegment(point, ...line) > HALF_LINE) &&
    taken.every((other) => apart(point, other) > 2 * HALF_LINE);
  function keep(label: Placed | undefined): void {
    if (!label) return;
    placed.push(label);
    taken.push(...pointsOf(label));
  }
  const firstFree = (labels: Placed[], own?: Point): Placed | undefined =>
    labels.find((label) => pointsOf(label).every((point) => isFree(point, own)));

  const numbered = withRoom(wheels.map(({ centre }) => centre));
  for (const [index, { diameter, centre, radius }] of wheels.entries()) {
    if (!numbered.includes(index)) continue;
    const text = write.diameter(diameter, index);
    const half = (text.length * LETTER) / 2;
    const within: Placed = { text, at: [centre[0], centre[1] + 28], slope: 0 };
    const around = AROUND.map((angle): Placed => {
      const [x, y] = polar(centre, radius + HALF_LINE + 4, angle);
      return { text, at: [x + (half - HALF_LINE / 2) * Math.round(Math.cos(angle)), y], slope: 0 };
    });
    keep(firstFree([within], centre) ?? firstFree(around));
  }
  for (const [index, { start, heading, length }] of path.spans.entries()) {
    const text = write.span(length, index);
    if (length * frame.scale < text.length * LETTER) continue;
    const beside = (side: number): Placed => ({
      text,
      at: spot(offset(start, heading, length / 2, (side * (HALF_LINE + 3)) / frame.scale)),
      slope: Math.atan(Math.tan(heading)),
    });
    keep(firstFree([beside(-path.winding), beside(path.winding)]));
  }
  return placed;
}
