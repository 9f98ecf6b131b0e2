import type { CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/belt-length/solve';

const drawings: CadDrawings<Solution> = ({ solution: { pulleys, loop } }) => {
  if (!pulleys || !loop) return [];
  const driver = { diameter: pulleys.driver, outside: pulleys.entered[0] };
  const driven = { diameter: pulleys.driven, outside: pulleys.entered[1] };
  return [twoShaftLayout(driver, driven, loop.centreDistance, loop.layout)];
};

export default drawings;
