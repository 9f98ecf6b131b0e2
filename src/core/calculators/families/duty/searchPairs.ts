import { pairsFor, type Need } from '../../../search/candidates';
import { pairsToTry, type Teeth, type WheelInputs, type WheelSizes } from './wheels';

/** The pairs for a search: stock wheels, or if none gives the speed, the nearest whole numbers of teeth. */
export function searchPairs(
  need: Pick<Need<WheelInputs>, 'ratio' | 'limits' | 'inputs'>,
  sizes: WheelSizes,
): Teeth[] {
  // With no speed known the search's ratio is large over small, whichever wheel drives.
  const { driverSpeed, driverTeeth, drivenTeeth } = need.inputs;
  const ratio = !driverSpeed && driverTeeth && drivenTeeth ? drivenTeeth / driverTeeth : need.ratio;
  const stock = pairsFor({ ...need, ratio }, sizes.small, sizes.stock);
  if (stock.length > 0)
    return stock.map(([driver, driven]) => ({ driverTeeth: driver, drivenTeeth: driven }));
  return pairsToTry({ driverSpeed: ratio, drivenSpeed: 1 }, { ...sizes, stock: [] });
}
