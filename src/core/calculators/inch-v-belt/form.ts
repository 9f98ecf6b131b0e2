import { defineForm } from '../../worksheet/calculator';
import { overrides } from '../families/v-belt/inputs';
import { inputs } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: { power: '5 hp', driverSpeed: '1750 rpm', drivenSpeed: '875 rpm', centreDistance: '24 in' },
    },
    {
      name: 'examples.course',
      inputs: {
        power: '1.5 kW',
        driverSpeed: '1400 rpm',
        drivenSpeed: '800 rpm',
        centreDistance: '800 mm',
        section: 'A',
        smallDiameter: '3 in',
      },
    },
  ],
});
