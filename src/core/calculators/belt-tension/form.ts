import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.start',
      inputs: {
        driverDiameter: '200 mm',
        drivenDiameter: '500 mm',
        centreDistance: '1500 mm',
        driverSpeed: '1450 rpm',
        friction: 0.28,
        beltMass: '0.5 kg/m',
        power: '7.5 kW',
      },
    },
    {
      name: 'examples.crossed',
      inputs: {
        driverDiameter: '450 mm',
        drivenDiameter: '200 mm',
        centreDistance: '1950 mm',
        layout: 'crossed',
        driverSpeed: '200 rpm',
        friction: 0.25,
        tightTension: '1 kN',
      },
    },
    {
      name: 'examples.groove',
      inputs: {
        driverDiameter: '300 mm',
        drivenDiameter: '300 mm',
        centreDistance: '1000 mm',
        driverSpeed: '1500 rpm',
        friction: 0.12,
        grooveAngle: '30 deg',
        beltMass: '0.9 kg/m',
        tightTension: '5250 N',
      },
    },
    {
      name: 'examples.euler',
      inputs: { friction: 0.3, slackTension: '200 N' },
      overrides: { smallWrap: '180 deg' },
    },
  ],
});
