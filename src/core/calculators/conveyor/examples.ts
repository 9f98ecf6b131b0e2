import type { Example } from '../../worksheet/calculator';

const problem1 = {
  method: 'cema-classic',
  flights: [{ length: '650 m', lift: '0 m' }],
  capacity: '3400 t/h',
  beltSpeed: '150 m/min',
  beltWidth: '100 cm',
  material: 'ironOre',
  density: '2.2 t/m3',
  lumpSize: '100 mm',
  beltMass: '11.5 kg/m',
  plies: 4,
  idler: '150-heavy',
  carrySpacing: '1 m',
  troughAngle: '20 deg',
  sag: '3 %',
  wrap: '220 deg',
  tripper: true,
  plough: 'full',
  scrapers: 1,
  skirtLength: '1.5 m',
  skirtDepth: '10 cm',
  bendPulleys: 5,
};
const problem2 = { ...problem1, takeUpDistance: '400 m' };
const problem3 = { ...problem2, plies: 6, plyRating: '15 kgf/cm', rotatingMass: '77747.9 kg' };
const problem4 = { ...problem3, feedSpeed: '75 m/min', startTime: '110.62 s' };

const duty = { capacity: '600 t/h', beltSpeed: '2.5 m/s', beltWidth: '1000 mm', material: 'bituminousCoal' };

export const examples: Example[] = [
  {
    name: 'examples.start',
    inputs: {
      flights: [{ length: '200 m', lift: '25 m' }],
      capacity: '600 t/h',
      material: 'bituminousCoal',
      lumpSize: '100 mm',
      startTime: '20 s',
    },
  },
  {
    name: 'examples.hill',
    inputs: {
      flights: [
        { length: '60 m', lift: '0 m' },
        { length: '160 m', lift: '30 m' },
        { length: '120 m', lift: '-18 m' },
      ],
      ...duty,
    },
  },
  {
    name: 'examples.twoDrives',
    inputs: {
      flights: [
        { length: '120 m', lift: '0 m' },
        { length: '220 m', lift: '40 m' },
      ],
      capacity: '1200 t/h',
      material: 'limestoneCrushed',
      lumpSize: '100 mm',
      secondDrivePosition: 'return',
      secondDriveDistance: '280 m',
      startTime: '40 s',
    },
  },
  { name: 'examples.problem1', inputs: problem1 },
  { name: 'examples.problem2', inputs: problem2 },
  { name: 'examples.problem3', inputs: problem3 },
  { name: 'examples.problem4', inputs: problem4 },
];
