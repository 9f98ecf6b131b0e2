import { defineForm } from '../../worksheet/calculator';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples: [
    {
      name: 'examples.maize',
      inputs: {
        height: '20 m',
        beltSpeed: '2.5 m/s',
        density: '720 kg/m3',
        lumpSize: '12 mm',
        bucketVolume: '1.6 L',
        bucketPitch: '250 mm',
        bucketMass: '1.2 kg',
        beltWidth: '250 mm',
        beltMass: '3 kg/m',
        initialTension: '500 N',
        headDiameter: '500 mm',
      },
    },
    {
      name: 'examples.gravel',
      inputs: {
        height: '12 m',
        beltSpeed: '0.8 m/s',
        density: '1500 kg/m3',
        lumpSize: '30 mm',
        buckets: 'continuous',
        bucketVolume: '6 L',
        bucketPitch: '250 mm',
        bucketMass: '5 kg',
        beltWidth: '400 mm',
        beltMass: '6 kg/m',
        initialTension: '1000 N',
        headDiameter: '630 mm',
        takeUp: 'manual',
      },
    },
    {
      name: 'examples.fromCapacity',
      inputs: {
        height: '20 m',
        capacity: '30 t/h',
        material: 'grain',
        bucketPitch: '250 mm',
        headDiameter: '500 mm',
      },
    },
  ],
});
