import type { CadDrawings } from '../../core/cad/drawing';
import { loopLayout } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/ribbed-belt/solve';

const drawings: CadDrawings<Solution> = ({ solution }) => loopLayout(solution.loop, solution.driver);

export default drawings;
