import type { CadDrawings } from '../../core/cad/drawing';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { cadDrawings } from '../v-belt/cadDrawings';

/** The datum width sets where the belt rides. The table's top width is one rounded figure for every angle. */
const drawings: CadDrawings<VBeltSolution> = (solved) =>
  cadDrawings(
    solved,
    ({ datumWidth, aboveDatum, angle }) => datumWidth + 2 * aboveDatum * Math.tan(angle / 2),
  );

export default drawings;
