import type { Check } from '../core/worksheet/findings';
import { EXACT_DIGITS } from '../core/quantity/rounding';
import { PLAIN_DIGITS, type Writer } from './writer';

/** The digits that tell a failed value from its limit, where rounding for use would make the two look equal. */
export function checkDigits({ ok, value, limit }: Check, { show }: Writer): number | undefined {
  if (ok || show(value) !== show(limit)) return undefined;
  return show(value, PLAIN_DIGITS) === show(limit, PLAIN_DIGITS) ? EXACT_DIGITS : PLAIN_DIGITS;
}
