import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { designInCourse } from '../core/courses/apply';
import { courseName, loadCourse } from '../core/courses/list';
import { LIMITS } from '../core/design/design';
import { readDesignFile } from '../core/design/file';
import { evaluateWithGoal, type Choice, type GoalReport } from '../core/design/goal/describe';
import type { Restored } from '../core/design/restore';
import { loadCalculator, textsOf } from '../core/registry';
import { invalid, type Note } from '../core/worksheet/findings';
import { say } from '../core/worksheet/message';
import { voidedBy } from '../core/worksheet/verdict';
import { pathLabel } from '../text/labels';
import type { Writer } from '../text/writer';
import { notesJson, refusal, resultsJson, writerFor, type Output, type OutputOptions } from './output';

export async function readDesign(path: string): Promise<Restored> {
  try {
    // A pipe or a device has no size to ask for. `end` is inclusive, so this stops one byte past the limit.
    return readDesignFile(await buffer(createReadStream(path, { end: LIMITS.fileBytes })));
  } catch {
    return { ok: false, problems: [invalid('file', 'problems.cannotOpen', { path })] };
  }
}

function goalJson({ vary, result, found, others }: GoalReport, writer: Writer): object {
  const choiceJson = ({ value, reached, fails }: Choice): object => ({
    ...resultsJson({ input: value, reached }, writer),
    fails,
  });
  return {
    vary,
    result,
    exact: found?.exact,
    found: found && choiceJson(found),
    others: others.map(choiceJson),
  };
}

const unknownCourse = (course: unknown): Note => ({
  code: 'unknown-course',
  message: say('courses.unknown', { course: courseName(course) }),
});

export async function calc(path: string, options: OutputOptions): Promise<Output> {
  const restored = await readDesign(path);
  if (!restored.ok) return refusal(restored.problems, await writerFor([], options));

  const course = await loadCourse(restored.design);
  const design = designInCourse(restored.design, course);
  const writer = await writerFor([...textsOf(design.calculator), 'goal', 'courses'], options);
  const calculator = await loadCalculator(design.calculator);
  const { evaluation } = evaluateWithGoal(calculator, design, (input) => pathLabel(input, writer));
  if (!evaluation.ok) return refusal(evaluation.problems, writer);

  const { results, warnings, report, verdict, goal } = evaluation;
  return {
    ok: true,
    verdict,
    ...(goal && { goal: goalJson(goal, writer) }),
    results: resultsJson(results, writer),
    warnings: notesJson(warnings, writer),
    unchecked: notesJson(report.unchecked ?? [], writer),
    assumptions: (report.assumptions ?? []).map(({ field, message }) => ({
      field,
      message: writer.show(message),
    })),
    voided: Object.keys(results).filter((key) => voidedBy(report, key)),
    notes: notesJson(
      [...(design.course && !course ? [unknownCourse(design.course)] : []), ...report.notes],
      writer,
    ),
    estimates: report.estimates?.filter((key) => key in results) ?? [],
  };
}
