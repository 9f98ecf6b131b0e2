import { defineCalculator } from '../../worksheet/calculator';
import form from './form';
import { report } from './report';
import { solve } from './solve';

export default defineCalculator({
  ...form,
  solve,
  report,
  loadSteps: () => import('./steps'),
});
