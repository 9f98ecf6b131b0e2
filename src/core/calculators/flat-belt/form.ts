import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: {
        power: '11 kW',
        driverSpeed: '1450 rpm',
        driverDiameter: '250 mm',
        drivenDiameter: '630 mm',
        centreDistance: '1800 mm',
        material: 'leather',
      },
    },
    {
      name: 'examples.duty',
      inputs: { power: '11 kW', driverSpeed: '1450 rpm', drivenSpeed: '725 rpm', centreDistance: '1500 mm' },
    },
    {
      name: 'examples.polyamide',
      inputs: {
        power: '2 hp',
        serviceFactor: 1.25,
        driverSpeed: '1750 rpm',
        driverDiameter: '2 in',
        drivenDiameter: '4 in',
        centreDistance: '108 in',
        material: 'F-1',
        width: '6 in',
      },
    },
  ],
});
