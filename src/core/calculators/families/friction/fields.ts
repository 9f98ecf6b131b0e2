import { number, optional, quantity } from '../../../design/fields';

export const powerField = quantity('power', '0.01 W', '5000 kW');
export const speedField = quantity('rotation', '0.1 rpm', '100000 rpm');
export const frictionField = number(0.01, 1.5);
export const sizeFields = {
  thickness: optional(quantity('length', '0.1 mm', '200 mm')),
  width: optional(quantity('length', '1 mm', '5000 mm')),
};
export const stressField = quantity('stress', '0.1 MPa', '500 MPa');
export const densityField = quantity('density', '100 kg/m3', '10000 kg/m3');
