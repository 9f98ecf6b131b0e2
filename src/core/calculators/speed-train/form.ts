import { defineForm } from '../../worksheet/calculator';
import { inputs } from './inputs';

export default defineForm({
  inputs,
  overrides: {},
  examples: [
    {
      name: 'examples.spindle',
      inputs: { inputSpeed: '1450 rpm', stages: [{ kind: 'belt', driver: '100 mm', driven: '250 mm' }] },
    },
    {
      name: 'examples.pulley',
      inputs: {
        inputSpeed: '3000 rpm',
        outputSpeed: '4000 rpm',
        stages: [{ kind: 'belt', driven: '120 mm' }],
      },
    },
    {
      name: 'examples.gear',
      inputs: { inputSpeed: '1450 rpm', outputSpeed: '400 rpm', stages: [{ kind: 'gear', driver: 18 }] },
    },
    {
      name: 'examples.mixed',
      inputs: {
        inputSpeed: '1450 rpm',
        power: '2.2 kW',
        stages: [
          { kind: 'belt', driver: '100 mm', driven: '250 mm', slip: '2 %', efficiency: '95 %' },
          { kind: 'gear', driver: 20, driven: 60, idlers: 1, efficiency: '96 %' },
          { kind: 'chain', driver: 17, driven: 51, efficiency: '97 %' },
        ],
      },
    },
  ],
});
