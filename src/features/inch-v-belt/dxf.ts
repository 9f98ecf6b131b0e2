import type { CadDrawings } from '../../core/cad/drawing';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { cadDrawings } from '../v-belt/cadDrawings';

/** The inch tables give a top width for each angle. */
const drawings: CadDrawings<VBeltSolution> = (solved) => cadDrawings(solved, ({ topWidth }) => topWidth);

export default drawings;
