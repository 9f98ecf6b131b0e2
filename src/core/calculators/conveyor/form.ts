import { defineForm } from '../../worksheet/calculator';
import { examples } from './examples';
import { inputs, overrides } from './inputs';

export default defineForm({
  inputs,
  overrides,
  examples,
});
