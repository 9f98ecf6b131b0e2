import type { CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout, type Wheel } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/timing-belt/solve';

const drawings: CadDrawings<Solution> = ({ solution: { driver, driven, loop } }) => {
  const wheel = (pulley: typeof driver): Wheel => ({
    diameter: pulley.pitchDiameter,
    outside: pulley.outsideDiameter,
  });
  return [twoShaftLayout(wheel(driver), wheel(driven), loop.centreDistance)];
};

export default drawings;
