import type { Solved } from '../../core/design/evaluate';
import { isQuantity } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';

/** Span frequencies, Hz. */
export interface Targets {
  used: number;
  fresh?: number;
  /** That of the greatest tension on the page, which may be a maker's table's. */
  highest: number;
}

/** What the gauge aims at, or undefined if the span frequency is missing or a failed check has voided it. */
export function targetsOf({ results, report }: Solved): Targets | undefined {
  const [used, fresh, tension, byTable] = [
    'spanFrequency',
    'newBeltFrequency',
    'staticTension',
    'tableNewBeltTension',
  ].map((key) => {
    const value = results[key];
    return value && isQuantity(value) && !voidedBy(report, key) ? value.si : undefined;
  });
  if (!used) return undefined;
  // Frequency goes with the root of tension.
  const atTableTension = tension && byTable ? used * Math.sqrt(byTable / tension) : 0;
  return { used, fresh, highest: Math.max(used, fresh ?? 0, atTableTension) };
}
