import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.marking',
      inputs: { marking: '13x1250 Li', driverDiameter: '100 mm', drivenDiameter: '250 mm' },
    },
    {
      name: 'examples.worn',
      inputs: {
        topWidth: '16.5 mm',
        height: '11 mm',
        outsideLength: '1545 mm',
        driverDiameter: '140 mm',
        drivenDiameter: '280 mm',
      },
    },
    {
      name: 'examples.gone',
      inputs: {
        topWidth: '10 mm',
        driverDiameter: '90 mm',
        drivenDiameter: '180 mm',
        centreDistance: '400 mm',
      },
    },
  ],
});
