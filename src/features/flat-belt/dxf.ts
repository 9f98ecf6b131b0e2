import type { CadDrawings } from '../../core/cad/drawing';
import { loopLayout } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/flat-belt/solve';

const drawings: CadDrawings<Solution> = ({ solution }) =>
  loopLayout(solution.loop, solution.inputs.driverDiameter);

export default drawings;
