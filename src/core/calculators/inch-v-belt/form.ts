import { defineForm } from '../../worksheet/calculator';
import { overrides } from '../families/v-belt/inputs';
import { inputs } from './inputs';

/** The duty, belt and pulleys of Shigley's example 17-4. */
export const SHIGLEY_EXAMPLE = {
  power: '10 hp',
  driverSpeed: '1750 rpm',
  duty: 'medium',
  startingTorque: 'normal',
  hoursPerDay: 24,
  designation: 'B112',
  smallDiameter: '7.4 in',
  largeDiameter: '11 in',
};

export default defineForm({
  inputs,
  overrides,
  blankUnits: 'us',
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
    {
      name: 'examples.shigley',
      inputs: { ratings: 'shigley', ...SHIGLEY_EXAMPLE },
    },
  ],
});
