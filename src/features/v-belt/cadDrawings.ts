import { straight, type CadDrawing } from '../../core/cad/drawing';
import { twoShaftLayout, type Wheel } from '../../core/cad/twoShafts';
import type { Groove, Pulley } from '../../core/calculators/families/v-belt/method';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { Solved } from '../../core/design/evaluate';
import type { Point } from '../../core/geometry/sprocket';

/** Half of a solid pulley's section, ready to be revolved about the x axis. */
function groovesOf(name: CadDrawing['name'], { datum, outside, groove }: Pulley, count: number): CadDrawing {
  const { angle, topWidth, depth, spacing, edge } = groove;
  const rim = outside / 2;
  const width = (count - 1) * spacing + 2 * edge;
  const [top, floor] = [topWidth / 2, topWidth / 2 - depth * Math.tan(angle / 2)];
  const centres = Array.from({ length: count }, (_, index) => edge + index * spacing);
  const grooves = centres.flatMap((x): Point[] => [
    [x - top, rim],
    [x - floor, rim - depth],
    [x + floor, rim - depth],
    [x + top, rim],
  ]);
  const points: Point[] = [[0, 0], [0, rim], ...grooves, [width, rim], [width, 0]];
  return {
    name,
    shapes: [
      { kind: 'outline', layer: 'OUTLINE', vertices: points.map((point) => ({ point })) },
      straight('PITCH', [-edge / 2, datum / 2], [width + edge / 2, datum / 2]),
      straight('CENTRE', [-edge, 0], [width + edge, 0]),
      ...centres.map((x) => straight('CENTRE', [x, rim - 1.2 * depth], [x, rim + 0.2 * depth])),
    ],
  };
}

/** The drive as it is ordered. `topWidthOf` is the standard's rule for a groove's width at the rim. */
export function cadDrawings(
  { solution, results }: Solved<VBeltSolution>,
  topWidthOf: (groove: Groove) => number,
): CadDrawing[] {
  const { small, large, loop, beltCount } = orderedDrive(solution);
  // A flat large pulley has no groove angle.
  const grooved = 'largeGrooveAngle' in results;
  const wheels: [Wheel, Wheel] = [
    { diameter: small.datum, outside: small.outside },
    { diameter: large.datum, outside: grooved ? large.outside : undefined },
  ];
  if (solution.job.speedUp) wheels.reverse();
  function sectionOf(name: CadDrawing['name'], pulley: Pulley): CadDrawing[] {
    // Without a rating, the number of grooves may be unknown.
    if (!('beltCount' in results)) return [];
    const groove = { ...pulley.groove, topWidth: topWidthOf(pulley.groove) };
    // A pulley that is too small for its grooves cannot be drawn.
    return pulley.outside / 2 > groove.depth ? [groovesOf(name, { ...pulley, groove }, beltCount)] : [];
  }
  return [
    twoShaftLayout(...wheels, loop.centreDistance),
    ...sectionOf('small-pulley', small),
    ...(grooved ? sectionOf('large-pulley', large) : []),
  ];
}
