import { overrides } from '../families/v-belt/inputs';
import { defineCalculator } from '../../worksheet/calculator';
import { inputs } from './inputs';
import { report } from './report';
import { solve } from './solve';

export default defineCalculator({
  inputs,
  overrides,
  solve,
  report,
  loadSteps: () => import('./steps'),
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
