import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: {
        power: '4 kW',
        driverSpeed: '720 rpm',
        drivenSpeed: '240 rpm',
        centreDistance: '600 mm',
      },
      localInputs: { fa: { series: 'iso-b' }, pl: { series: 'iso-b' } },
    },
    {
      name: 'examples.shigley',
      inputs: {
        power: '90 hp',
        driverSpeed: '300 rpm',
        driverTeeth: 17,
        drivenTeeth: 34,
        centreDistance: '43.75 in',
        chain: '140',
      },
    },
    {
      name: 'examples.bhandari',
      inputs: {
        power: '12 kW',
        driverSpeed: '1400 rpm',
        driverTeeth: 17,
        drivenTeeth: 34,
        centreDistance: '762 mm',
        chain: '12B',
      },
    },
    {
      name: 'examples.kart',
      inputs: { chain: '35', driverTeeth: 12, drivenTeeth: 60, centreDistance: '12 in' },
    },
  ],
});
