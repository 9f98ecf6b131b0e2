import { explain } from '../../src/app/print/handIn/symbolList';
import { courseTexts } from '../../src/core/courses/list';
import { symbolsIn } from '../../src/core/courses/steps';
import { textsOf } from '../../src/core/registry';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';

export const UNEXPLAINED =
  'The hand-in’s list of symbols has no meaning for these. Name them in the calculator’s legend.ts, or in the ' +
  'course’s `meanings`';

export async function handInWriter(calculator, course, language = 'en', units = 'si') {
  const texts = [...(course ? [courseTexts(course.id)] : []), ...textsOf(calculator), 'goal', 'hand-in'];
  await loadTexts(language, texts);
  return createWriter({ notation: { language }, units, texts, plain: true });
}

/** The symbols in the samples' steps that have no meaning, or only a key or a text with a place left unfilled. */
export async function unexplained(calculator, course, samples, language) {
  const writer = await handInWriter(calculator, course, language);
  const [seen, faults] = [new Set(), new Set()];
  for (const { outcome, steps } of samples) {
    const source = { calculator, course, solution: outcome.solution };
    for (const step of steps.filter(({ beyondCourse }) => !beyondCourse)) {
      const shape = step.name.key + step.lines?.map(({ symbol, formula }) => symbol + formula);
      if (seen.has(shape)) continue;
      seen.add(shape);
      for (const symbol of (step.lines ?? []).flatMap(symbolsIn)) {
        const name = explain(source, steps, step, symbol, writer)?.name;
        if (!name || /\{\{|^[a-z]\w*$/.test(name)) faults.add(`${symbol} in ${step.name.key}`);
      }
    }
  }
  return [...faults];
}
