import { designInCourse } from '../core/courses/apply';
import { loadCourse } from '../core/courses/list';
import { textsOf } from '../core/registry';
import { edited } from '../core/search/edit';
import { CATALOGUES } from '../core/catalogues';
import { searchDrives } from '../core/search/search';
import { invalid } from '../core/worksheet/findings';
import { say } from '../core/worksheet/message';
import { readDesign } from './calc';
import { notesJson, refusal, resultsJson, writerFor, type Output, type OutputOptions } from './output';

export async function search(path: string, options: OutputOptions): Promise<Output> {
  const restored = await readDesign(path);
  if (!restored.ok) return refusal(restored.problems, await writerFor([], options));

  const design = designInCourse(restored.design, await loadCourse(restored.design));
  const writer = await writerFor([...textsOf(design.calculator), 'alternatives'], options);
  const catalogue = CATALOGUES.get(design.calculator);
  if (!catalogue) {
    const problem = invalid('calculator', 'problems.notSearchable', { options: [...CATALOGUES.keys()] });
    return refusal([problem], writer);
  }
  const outcome = searchDrives(catalogue, design);
  if (!outcome.ok) return refusal(outcome.problems, writer);

  const { aim, passing, rows, loosenings, warnings } = outcome;
  const nothing =
    loosenings.length > 0
      ? { code: 'nothing-fits', message: say('alternatives.nothingFits') }
      : { code: 'no-standard-drive', message: say('alternatives.noDrive') };
  return {
    ok: true,
    aim,
    passing,
    drives: rows.map((row) => ({
      results: resultsJson(row.results, writer),
      owned: row.owned,
      estimates: row.estimates,
      design: edited(design, row.edit),
    })),
    loosen: loosenings.map(({ message, search }) => ({ message: writer.show(message), search })),
    warnings: notesJson(rows.length > 0 ? warnings : [nothing, ...warnings], writer),
  };
}
