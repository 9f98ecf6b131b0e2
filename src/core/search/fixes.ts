import type { Design } from '../design/design';
import { evaluate } from '../design/evaluate';
import { say, type Message, type TextKey, type Value } from '../worksheet/message';
import type { Catalogue } from './catalogue';
import type { Edit } from './edit';
import type { Code } from './nearest';

/** A change after which a failed check passes. */
export interface Cure {
  code: Code;
  /** The new parts, in words. */
  changes: Value[];
  edit: Edit;
  /** Checks that passed before, and fail after it. */
  breaks: Code[];
  /** The overrides that it clears, and that the user is told of. */
  dropped: string[];
}

export interface Fix {
  /** The change, with its new values. */
  message: Message;
  /** What else comes of it: checks that then fail, and overrides that go. */
  cautions: Message[];
  edit: Edit;
}

/** By the code of the failed check. A check that no standard part cures has none. */
export type Fixes = Partial<Record<Code, Fix>>;

function fixOf({ changes, edit, breaks, dropped }: Cure): Fix {
  const values = dropped.map((key) => say(`results.${key}` as TextKey));
  const checks = breaks.map((code) => say(`checks.${code}`));
  return {
    message: say('fixes.change', { changes }),
    cautions: [
      ...(checks.length > 0 ? [say('fixes.breaks', { checks })] : []),
      ...(values.length > 0 ? [say('fixes.drops', { values })] : []),
    ],
    edit,
  };
}

/** For each failed check of a design, the nearest change of parts or centres that cures it. */
export function fixesOf(catalogue: Catalogue, design: Design): Fixes {
  const evaluation = evaluate(catalogue.calculator, design);
  if (!evaluation.ok) return {};
  return Object.fromEntries(catalogue.cures(design, evaluation).map((cure) => [cure.code, fixOf(cure)]));
}
