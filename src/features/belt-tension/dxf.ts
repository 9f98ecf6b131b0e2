import type { CadDrawings } from '../../core/cad/drawing';
import { loopLayout } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/belt-tension/solve';

const drawings: CadDrawings<Solution> = ({ solution }) => loopLayout(solution.loop, solution.values.d_1);

export default drawings;
