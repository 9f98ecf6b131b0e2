import { defineForm } from '../../worksheet/calculator';
import { inputs } from './inputs';

export default defineForm({
  inputs,
  overrides: {},
  examples: [
    {
      name: 'examples.lathe',
      inputs: {
        find: 'speeds',
        driverSpeed: '1400 rpm',
        centreDistance: '450 mm',
        driverDiameters: ['80 mm', '120 mm', '160 mm'],
        drivenDiameters: ['160 mm', '120 mm', '80 mm'],
      },
    },
    {
      name: 'examples.drill',
      inputs: {
        find: 'diameters',
        driverSpeed: '1400 rpm',
        centreDistance: '400 mm',
        firstDriverDiameter: '70 mm',
        drivenSpeeds: ['500 rpm', '900 rpm', '1600 rpm', '2800 rpm'],
      },
    },
  ],
});
