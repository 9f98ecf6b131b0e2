import { defineCalculator } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';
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
