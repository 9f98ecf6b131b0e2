import type { CadDrawing, CadDrawings } from '../../core/cad/drawing';
import { twoShaftLayout } from '../../core/cad/twoShafts';
import type { Solution } from '../../core/calculators/belt-length/solve';

/** The layout of pulleys that may have been measured across their rims. */
export function measuredLayout({ pulleys, loop }: Pick<Solution, 'pulleys' | 'loop'>): CadDrawing[] {
  if (!pulleys || !loop) return [];
  const driver = { diameter: pulleys.driver, outside: pulleys.entered[0] };
  const driven = { diameter: pulleys.driven, outside: pulleys.entered[1] };
  return [twoShaftLayout(driver, driven, loop.centreDistance, loop.layout)];
}

const drawings: CadDrawings<Solution> = ({ solution }) => measuredLayout(solution);

export default drawings;
