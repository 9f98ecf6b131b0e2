import { defineForm } from '../../worksheet/calculator';
import { overrides } from '../families/v-belt/inputs';
import { inputs } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: { power: '7.5 kW', driverSpeed: '1450 rpm', drivenSpeed: '725 rpm', centreDistance: '600 mm' },
    },
    {
      name: 'examples.course',
      inputs: {
        power: '10 kW',
        driverSpeed: '2920 rpm',
        drivenSpeed: '1950 rpm',
        centreDistance: '540 mm',
        machine: 'fan',
        hoursPerDay: 12,
        smallDiameter: '160 mm',
        deflectionTest: 'fixed-force',
      },
    },
  ],
});
