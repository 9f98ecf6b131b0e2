import { atLeast, atMost } from '../quantity/compare';
import { siOf, type Amount } from '../quantity/quantity';
import { say, type Message, type Params, type TextKey, type Under } from './message';

/** Stops the calculation. Its message gives the cause and a value that would work. */
export interface Problem {
  code: string;
  /** An input or override key; a path such as `flights.0.lift` within a list. */
  field: string;
  message: Message;
}

export const problem = (code: string, field: string, key: TextKey, params?: Params): Problem => ({
  code,
  field,
  message: say(key, params),
});

export const invalid = (field: string, key: TextKey, params?: Params): Problem =>
  problem('invalid-input', field, key, params);

export const isProblem = (outcome: object): outcome is Problem => 'code' in outcome && 'field' in outcome;

/** A value held against a limit. A failed check is a warning. */
export interface Check {
  code: Under<'checks'>;
  ok: boolean;
  value: Amount;
  bound: 'max' | 'min';
  limit: Amount;
  /** What to change if it fails. */
  advice: Message;
  /** The failure in a few words, for the verdict. */
  headline: Message;
  /** Result keys that mean nothing if it fails. */
  voids?: string[];
}

/** Its texts are `checks.<code>`, `failures.<code>` and `advice.<code>`. The last two get `value` and `limit`. */
export function check(
  code: Under<'checks'>,
  value: Amount,
  bound: 'max' | 'min',
  limit: Amount,
  params?: Params,
): Check {
  const ok = (bound === 'max' ? atMost : atLeast)(siOf(value), siOf(limit));
  return {
    code,
    ok,
    value,
    bound,
    limit,
    advice: say(`advice.${code}` as TextKey, { value, limit, ...params }),
    headline: say(`failures.${code}` as TextKey, { value, limit, ...params }),
  };
}

/** A check that decides the design but could not be made. It never counts as passed. */
export interface Unchecked {
  code: Under<'checks'>;
  /** What was not checked, and what to enter. */
  message: Message;
  /** The input or override that would let it be made, if there is one. */
  field?: string;
}

/** Named by the text `checks.<code>`, and explained by `unchecked.<code>`. */
export const unchecked = (code: Under<'checks'>, field?: string, params?: Params): Unchecked => ({
  code,
  field,
  message: say(`unchecked.${code}` as TextKey, params),
});

/** A default that can make a design unsafe, such as light duty. */
export interface Assumption {
  /** The input that sets it. */
  field: string;
  message: Message;
}

/** Worded, in a few words, by the text `assumptions.<field>`. */
export const assumption = (field: string, params?: Params): Assumption => ({
  field,
  message: say(`assumptions.${field}` as TextKey, params),
});

export interface Note {
  code: string;
  message: Message;
}

export const note = (code: Under<'notes'>, params?: Params): Note => ({
  code,
  message: say(`notes.${code}`, params),
});
