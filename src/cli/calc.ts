import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../core/design/design';
import { evaluate } from '../core/design/evaluate';
import { readDesignFile } from '../core/design/file';
import type { Restored } from '../core/design/restore';
import { loadCalculator, textsOf } from '../core/registry';
import { invalid } from '../core/worksheet/findings';
import { voidedBy } from '../core/worksheet/verdict';
import { notesJson, refusal, resultsJson, writerFor, type Output, type OutputOptions } from './output';

export async function readDesign(path: string): Promise<Restored> {
  try {
    // A pipe or a device has no size to ask for. `end` is inclusive, so this stops one byte past the limit.
    return readDesignFile(await buffer(createReadStream(path, { end: LIMITS.fileBytes })));
  } catch {
    return { ok: false, problems: [invalid('file', 'problems.cannotOpen', { path })] };
  }
}

export async function calc(path: string, options: OutputOptions): Promise<Output> {
  const restored = await readDesign(path);
  if (!restored.ok) return refusal(restored.problems, await writerFor([], options));

  const { design } = restored;
  const writer = await writerFor(textsOf(design.calculator), options);
  const evaluation = evaluate(await loadCalculator(design.calculator), design);
  if (!evaluation.ok) return refusal(evaluation.problems, writer);

  const { results, warnings, report, verdict } = evaluation;
  return {
    ok: true,
    verdict,
    results: resultsJson(results, writer),
    warnings: notesJson(warnings, writer),
    unchecked: notesJson(report.unchecked ?? [], writer),
    assumptions: (report.assumptions ?? []).map(({ field, message }) => ({
      field,
      message: writer.show(message),
    })),
    voided: Object.keys(results).filter((key) => voidedBy(report, key)),
    notes: notesJson(report.notes, writer),
    estimates: report.estimates?.filter((key) => key in results) ?? [],
  };
}
