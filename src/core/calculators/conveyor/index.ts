import { defineCalculator } from '../../worksheet/calculator';
import { examples } from './examples';
import { inputs, overrides } from './inputs';
import { report } from './report';
import { solve } from './solve';

export default defineCalculator({
  inputs,
  overrides,
  solve,
  report,
  examples,
  loadSteps: () => import('./steps/steps'),
  units: ({ conveyor }) => (conveyor.inputs.method === 'cema-classic' ? 'technical' : 'si'),
});
