import { isWhole } from '../../../quantity/compare';
import { q, type Quantity } from '../../../quantity/quantity';
import { fromSi } from '../../../quantity/units';

/** A belt's width (m) as it is ordered: a 1000 mm belt is not sold as 39.37 in, nor a 36 in belt as 914.4 mm. */
export function widthToOrder(width: number): Quantity {
  const [millimetres, inches] = [isWhole(fromSi(width, 'mm')), isWhole(fromSi(width, 'in'))];
  if (millimetres === inches) return q(width, 'length');
  return q(width, millimetres ? 'mm' : 'in');
}
