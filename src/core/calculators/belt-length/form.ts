import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.course',
      inputs: { driverDiameter: '20 cm', drivenDiameter: '14 cm', centreDistance: '50 cm' },
    },
    {
      name: 'examples.tape',
      inputs: {
        driverDiameter: '100 mm',
        drivenDiameter: '200 mm',
        centreDistance: '400 mm',
        measured: 'outside',
      },
    },
    { name: 'examples.marking', inputs: { marking: 'B75', measured: 'outside' } },
    {
      name: 'examples.crossed',
      inputs: {
        driverDiameter: '12 cm',
        drivenDiameter: '25 cm',
        centreDistance: '60 cm',
        layout: 'crossed',
        jointOverlap: '10 cm',
      },
    },
  ],
});
