import { defineForm } from '../../worksheet/calculator';
import { inputs } from './inputs';

const withIdler = [
  { x: '0 mm', y: '0 mm', diameter: '120 mm' },
  { x: '600 mm', y: '0 mm', diameter: '300 mm' },
  { x: '220 mm', y: '90 mm', diameter: '130 mm', side: 'outside' },
];

export default defineForm({
  inputs,
  overrides: {},
  examples: [
    { name: 'examples.idler', inputs: { pulleys: withIdler, driverSpeed: '1450 rpm' } },
    {
      name: 'examples.fit',
      inputs: {
        pulleys: withIdler,
        driverSpeed: '1450 rpm',
        length: '1920 mm',
        movedPulley: 3,
        moveDirection: '90 deg',
      },
    },
    {
      name: 'examples.serpentine',
      inputs: {
        driverSpeed: '2000 rpm',
        pulleys: [
          { x: '0 mm', y: '0 mm', diameter: '160 mm' },
          { x: '290 mm', y: '90 mm', diameter: '120 mm' },
          { x: '250 mm', y: '330 mm', diameter: '70 mm' },
          { x: '60 mm', y: '240 mm', diameter: '110 mm', side: 'outside', role: 'loaded' },
          { x: '-170 mm', y: '310 mm', diameter: '130 mm' },
          { x: '-90 mm', y: '140 mm', diameter: '80 mm', side: 'outside' },
        ],
      },
    },
  ],
});
