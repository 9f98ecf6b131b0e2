import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { anyDesign, knownDesigns } from './arbitraries';
import { calculateDesign, calculators, seeded } from './calculate';

/** Designs that lead to formulas which the examples, the cases and chance leave out. */
function reachDesigns(id) {
  const path = `tests/fixtures/reach/${id}.json`;
  const listed = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  return listed.map(({ inputs, overrides }) => ({ format: 1, calculator: id, inputs, overrides }));
}

/** A calculator's designs, each with its outcome and steps. `known` are its examples and its cases that solve. */
export async function samplesOf(id) {
  const { steps } = await calculators[id].loadSteps();
  function sample(design) {
    const outcome = calculateDesign(design);
    const worked = outcome.ok ? steps(outcome.solution) : [];
    return { design, outcome, steps: worked, lines: worked.flatMap((step) => step.lines ?? []) };
  }
  const known = knownDesigns(id).map(sample);
  const reach = reachDesigns(id).map(sample);
  const random = fc.sample(anyDesign(id), seeded(400)).map(sample);
  return { known, reach, random, all: [...known, ...reach, ...random] };
}

/** One of each item that has the same key. */
export const distinct = (items, keyOf) => [...new Map(items.map((item) => [keyOf(item), item])).values()];

/** The same for two lines only if they are typeset alike. */
export function lineKey({ symbol, formula = '', values, empirical }) {
  const used = [symbol, ...formula.split(/[\s+\-*/^(),]+/)].map((name) => values[name]);
  return `${symbol} ${formula} ${empirical} ${used.map((value) => (value?.as ? value.si + value.as : value))}`;
}
