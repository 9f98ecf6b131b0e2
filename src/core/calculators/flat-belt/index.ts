import { defineCalculator } from '../../worksheet/calculator';
import form from './form';
import { solve } from './pick';
import { report } from './report';

export default defineCalculator({
  ...form,
  solve,
  report,
  loadSteps: () => import('./steps'),
});
