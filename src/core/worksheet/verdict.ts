import type { Report } from './calculator';
import type { Check } from './findings';

export type Verdict = 'fails' | 'incomplete' | 'passes';

export function verdictOf({ checks, unchecked = [] }: Report): Verdict {
  if (checks.some(({ ok }) => !ok)) return 'fails';
  return unchecked.length > 0 ? 'incomplete' : 'passes';
}

/** The failed check that makes a result meaningless, if there is one. */
export const voidedBy = ({ checks }: Report, key: string): Check | undefined =>
  checks.find(({ ok, voids }) => !ok && voids?.includes(key));
