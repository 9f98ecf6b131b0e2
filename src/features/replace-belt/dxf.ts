import type { CadDrawings } from '../../core/cad/drawing';
import { isReplacement, type Solution } from '../../core/calculators/replace-belt/solve';
import { measuredLayout } from '../belt-length/dxf';

const drawings: CadDrawings<Solution> = ({ solution }) =>
  isReplacement(solution) ? measuredLayout(solution) : [];

export default drawings;
