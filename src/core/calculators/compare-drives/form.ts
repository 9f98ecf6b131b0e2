import type text from '../../../../locales/en/compare-drives.json';
import { choice, optional, quantity, type Read } from '../../design/fields';
import { defineForm } from '../../worksheet/calculator';
import { dutyInputs } from '../families/duty/inputs';

declare module '../../worksheet/message' {
  interface Texts {
    'compare-drives': typeof text;
  }
}

const speed = quantity('rotation', '1 rpm', '30000 rpm');

const inputs = {
  power: quantity('power', '1 W', '5000 kW'),
  driverSpeed: speed,
  drivenSpeed: speed,
  centreDistance: quantity('length', '10 mm', '50000 mm'),
  ...dutyInputs,
  series: optional(choice(['ansi', 'iso-b'])),
};

export type Inputs = Read<typeof inputs>;

const localInputs = { fa: { series: 'iso-b' }, pl: { series: 'iso-b' } };

export default defineForm({
  inputs,
  overrides: {},
  examples: [
    {
      name: 'examples.start',
      inputs: { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '480 rpm', centreDistance: '500 mm' },
      localInputs,
    },
    {
      name: 'examples.fan',
      inputs: {
        power: '30 kW',
        driverSpeed: '2940 rpm',
        drivenSpeed: '1850 rpm',
        centreDistance: '800 mm',
        machine: 'fan',
        hoursPerDay: 24,
      },
      localInputs,
    },
  ],
});
