import { entryAt, goalOf, isBlank, newDesign, withoutBlanks, type Design, type Entries } from './design';

/** Entries to change. Null empties a field. */
export interface Patch {
  inputs?: Entries;
  overrides?: Entries;
}

/** An example as a design, with every value marked as the example's. */
export const exampleDesign = (calculator: string, example: Pick<Design, 'inputs' | 'overrides'>): Design => ({
  ...newDesign(calculator, example),
  fromExample: Object.keys({ ...example.inputs, ...example.overrides }),
});

/** The keys that still hold an example's values. */
export const exampleKeys = ({ fromExample = [], inputs, overrides }: Design): string[] =>
  fromExample.filter((key) => !isBlank(inputs[key]) || !isBlank(overrides?.[key]));

/**
 * Changed entries become the user's own. Recorded picks belong to the design as it was, so they go.
 * Setting the input that a goal varies ends the goal.
 */
export function applyPatch(design: Design, { inputs = {}, overrides = {} }: Patch): Design {
  const left = exampleKeys(design).filter((key) => !(key in inputs || key in overrides));
  const changed = withoutBlanks({ ...design.inputs, ...inputs });
  const vary = goalOf(design)?.vary;
  const endsGoal = typeof vary === 'string' && entryAt(changed, vary) !== entryAt(design.inputs, vary);
  return {
    ...design,
    ...(endsGoal && { goal: undefined }),
    inputs: changed,
    overrides: withoutBlanks({ ...design.overrides, ...overrides }),
    picked: undefined,
    fromExample: left.length > 0 ? left : undefined,
  };
}
