import { listingOf, REGISTRY } from '../registry';
import { invalid, problem, type Problem } from '../worksheet/findings';
import { FORMAT, isBlank, isRecord, LIMITS, type Design } from './design';

export type Restored = { ok: true; design: Design } | { ok: false; problems: Problem[] };

const refuse = (found: Problem): Restored => ({ ok: false, problems: [found] });

/** Deep nesting would overflow the stack of whatever copies or stores the design. */
const nestsWithin = (data: unknown, depth: number): boolean =>
  typeof data !== 'object' ||
  data === null ||
  (depth > 0 && Object.values(data).every((inner) => nestsWithin(inner, depth - 1)));

/**
 * The one way in for a design from outside: a draft, a stored record, a file or a link. It never throws.
 * Inputs are not judged here, so that a design with a bad field still opens and can be mended.
 */
export function restoreDesign(data: unknown): Restored {
  if (!isRecord(data) || !nestsWithin(data, LIMITS.depth))
    return refuse(invalid('file', 'problems.notADesign'));
  const { format, calculator, inputs, overrides, picked, name, notes, fromExample, ...others } = data;
  if (typeof format === 'number' && format > FORMAT) {
    return refuse(problem('newer-format', 'format', 'problems.newerFormat', { format }));
  }
  if (format !== FORMAT)
    return refuse(invalid('format', 'problems.notAnOption', { options: [String(FORMAT)] }));

  const id = typeof calculator === 'string' ? calculator.trim().toLowerCase() : '';
  if (!listingOf(id)) {
    return refuse(
      invalid('calculator', 'problems.notAnOption', { options: REGISTRY.map((listing) => listing.id) }),
    );
  }
  if (!isRecord(inputs)) return refuse(invalid('inputs', 'problems.notRecord'));

  const design: Design = { ...others, format, calculator: id, inputs };
  if (Array.isArray(fromExample)) design.fromExample = fromExample.filter((key) => typeof key === 'string');
  for (const [key, entries] of [
    ['overrides', overrides],
    ['picked', picked],
  ] as const) {
    if (isRecord(entries)) design[key] = entries;
    else if (!isBlank(entries)) return refuse(invalid(key, 'problems.notRecord'));
  }
  for (const [key, words] of [
    ['name', name],
    ['notes', notes],
  ] as const) {
    if (typeof words === 'string' || typeof words === 'number') design[key] = String(words);
    else if (!isBlank(words)) return refuse(invalid(key, 'problems.notText'));
  }
  return { ok: true, design };
}
