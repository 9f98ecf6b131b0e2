import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.duty',
      inputs: {
        power: '4 kW',
        driverSpeed: '2900 rpm',
        drivenSpeed: '960 rpm',
        centreDistance: '400 mm',
        machine: 'machineTool',
      },
    },
    {
      name: 'examples.blower',
      inputs: {
        power: '7.5 kW',
        driverSpeed: '720 rpm',
        serviceFactor: 1.1,
        section: 'PL',
        driverDiameter: '125 mm',
        drivenDiameter: '200 mm',
        length: '2360 mm',
      },
    },
  ],
});
