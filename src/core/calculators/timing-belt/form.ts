import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '720 rpm', centreDistance: '400 mm' },
    },
    {
      name: 'examples.optibelt',
      inputs: {
        power: '18.5 kW',
        driverSpeed: '2850 rpm',
        serviceFactor: 1.6,
        profile: '8M',
        driverTeeth: 36,
        drivenTeeth: 56,
        beltTeeth: 150,
      },
      overrides: { basicRating: '19.68 kW' },
    },
    {
      name: 'examples.printer',
      inputs: { profile: 'GT2-2', driverTeeth: 20, drivenTeeth: 60, length: '232 mm', width: '6 mm' },
    },
    {
      name: 'examples.roloff',
      inputs: { profile: 'T5', driverTeeth: 38, drivenTeeth: 114, beltTeeth: 198 },
    },
  ],
});
