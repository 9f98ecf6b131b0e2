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
      name: 'examples.start',
      inputs: {
        profile: '8M',
        driverTeeth: 24,
        drivenTeeth: 48,
        centreDistance: '255 mm',
        driverSpeed: '1450 rpm',
      },
    },
    {
      name: 'examples.roloff',
      inputs: { profile: 'T5', driverTeeth: 38, drivenTeeth: 114, beltTeeth: 198 },
    },
  ],
});
