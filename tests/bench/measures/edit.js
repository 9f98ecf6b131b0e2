import { openEditor } from '../edit.js';
import { against, ms, paired } from '../measure.js';

export default async function* edit(bench) {
  const [app, firstRelease] = [await bench.sites.app(), await bench.sites.firstRelease()];
  for (const page of bench.calculators) {
    const editors = [
      await openEditor(bench, `${app}#/${page}?view=overview`),
      await openEditor(bench, `${firstRelease}#/${page}`),
    ];
    const [now, first] = await paired(
      bench.rounds,
      editors.map((editor) => editor.edit),
    );
    for (const editor of editors) await editor.page.close();
    yield {
      measure: 'Main-thread work of one edit',
      page,
      result: against(now.work, first.work),
      target: '0.25 × the first release',
      met: now.work <= 0.25 * first.work,
    };
    yield {
      measure: 'Key to painted answer',
      page,
      result: against(now.key, first.key),
      target: '50 ms, and 0.75 × the first release',
      met: now.key <= Math.min(50, 0.75 * first.key),
    };
    yield {
      measure: 'Longest task of an edit',
      page,
      result: now.task ? ms(now.task) : 'under 50 ms',
      target: '100 ms',
      met: now.task <= 100,
    };
  }
}
