import { expect } from 'vitest';
import { typeset } from '../../src/ui/formula/typeset';
import { keyIn, plainText, readQuantity } from './readMath';

/** About one in the fifth digit, at its coarsest. */
const agrees = (got, shown) => Math.abs(got - shown) <= 1.05e-4 * (Math.abs(shown) || 1) + 1e-8;

/** What is wrong with the numbers of a line, beside its result, if anything is. */
export function faultOf(numbers, result, empirical) {
  const keyed = keyIn(numbers);
  if (!agrees(keyed, keyIn(result))) return `the bare numbers give ${keyed}`;
  if (empirical) return undefined;
  const worked = readQuantity(numbers);
  const shown = readQuantity(result);
  if (worked.dimensions !== shown.dimensions) return `its dimensions are [${worked.dimensions}]`;
  return shown.size === 0 || agrees(worked.size, shown.size)
    ? undefined
    : `the quantities give ${worked.size} in SI`;
}

export function expectLineToHold(line, units) {
  if (!line.formula) return;
  const sides = typeset(line, { language: 'en' }, units);
  const fault = faultOf(sides[2], sides[3], line.empirical);
  if (fault) expect.fail(`${sides.map(plainText).join(' = ')} in ${units} units: ${fault}`);
}

/** The number that each symbol is last shown to equal, in the unit that it is shown in. */
export const shownIn = (lines, units) =>
  Object.fromEntries(
    lines.map((line) => [line.symbol, keyIn(typeset(line, { language: 'en' }, units).at(-1))]),
  );
