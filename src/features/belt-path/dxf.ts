import type { CadDrawings, Vertex } from '../../core/cad/drawing';
import { wheelShapes } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/belt-path/solve';
import { turnAt } from '../../core/calculators/belt-path/trace';
import { at } from '../../core/tables/lookup';

/** In the design's own coordinates. */
const drawings: CadDrawings<Solution> = ({ solution }) => {
  const { pulleys, spans, wraps, winding } = solution.path;
  const vertices = pulleys.flatMap((pulley, index): Vertex[] => {
    const [arrival, departure] = [at(spans, index - 1).end, at(spans, index).start];
    const sweep = turnAt(pulley, winding) * at(wraps, index);
    const span: Vertex = { point: [departure.x, departure.y] };
    // A belt that only grazes a pulley has no arc there.
    return sweep === 0 ? [span] : [{ point: [arrival.x, arrival.y], sweep }, span];
  });
  const wheels = pulleys.flatMap(({ x, y, diameter }) => wheelShapes([x, y], { diameter }));
  return [{ name: 'belt-path', shapes: [...wheels, { kind: 'outline', layer: 'BELT', vertices }] }];
};

export default drawings;
