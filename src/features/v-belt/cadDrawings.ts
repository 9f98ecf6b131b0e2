import { straight, type CadDrawing, type CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout, type Wheel } from '../../core/cad/twoShafts';
import type { Pulley } from '../../core/calculators/families/v-belt/method';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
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

/** The drive as it is ordered. */
const drawings: CadDrawings<VBeltSolution> = ({ solution, results }) => {
  const { small, large, loop, beltCount } = orderedDrive(solution);
  // A flat large pulley has no groove angle.
  const grooved = 'largeGrooveAngle' in results;
  const wheels: [Wheel, Wheel] = [
    { diameter: small.datum, outside: small.outside },
    { diameter: large.datum, outside: grooved ? large.outside : undefined },
  ];
  if (solution.job.speedUp) wheels.reverse();
  // A pulley that is too small for its grooves cannot be drawn.
  const canCut = ({ outside, groove }: Pulley): boolean => outside / 2 > groove.depth;
  return [
    twoShaftLayout(...wheels, loop.centreDistance),
    ...(canCut(small) ? [groovesOf('small-pulley', small, beltCount)] : []),
    ...(grooved && canCut(large) ? [groovesOf('large-pulley', large, beltCount)] : []),
  ];
};

export default drawings;
