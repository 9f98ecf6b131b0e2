import type { Inputs } from './inputs';

export const isItemised = ({
  method,
  secondaryResistances,
}: Partial<Record<keyof Inputs, unknown>>): boolean =>
  method === 'iso-5048' && secondaryResistances === 'itemised';

/** Whether a looked-up value plays any part in this design. */
export function isUsed(key: string, inputs: Partial<Record<keyof Inputs, unknown>>): boolean {
  const { method, tripper } = inputs;
  if (key === 'tripperResistance') return tripper === true;
  if (key === 'lengthCoefficient') return method === 'iso-5048' && !isItemised(inputs);
  if (key === 'pulleyResistance' && isItemised(inputs)) return true;
  const cemaOnly = ['temperatureFactor', 'idlerResistance', 'flexureFactor', 'pulleyResistance'];
  return method !== 'iso-5048' || !cemaOnly.includes(key);
}
