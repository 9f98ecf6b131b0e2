import { expect, test } from 'vitest';
import { resultsCsv } from '../../src/app/share/resultsCsv';
import { readDesigns, writeDesignFile } from '../../src/core/design/backup';
import { applyPatch, exampleDesign } from '../../src/core/design/edit';
import { evaluate, withPicks } from '../../src/core/design/evaluate';
import { decodeDesign, encodeDesign } from '../../src/core/design/link';
import { REGISTRY, textsOf } from '../../src/core/registry';
import { mergeSaved } from '../../src/store/savedRecord';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { calculators } from '../support/calculate';

test.each(REGISTRY)('$id goes out as a link, a file and CSV, and comes back the same', async ({ id }) => {
  const calculator = calculators[id];
  const texts = [...textsOf(id), 'designs'];
  await loadTexts('pl', texts);
  const writer = createWriter({ notation: { language: 'pl' }, units: 'si', texts });
  for (const example of calculator.examples) {
    const design = exampleDesign(id, example);
    const wanted = evaluate(calculator, design);
    expect(resultsCsv({ calculator, form: { groups: [] } }, design, wanted, writer)).toMatch(
      /^\ufeff"Dział";/,
    );
    const sent = withPicks(design, wanted);
    const [file] = readDesigns(Buffer.from(writeDesignFile(sent))).designs;
    for (const { design: back } of [decodeDesign(encodeDesign(sent)), file]) {
      const { report, results } = evaluate(calculator, back);
      expect([report.answer, results, back.fromExample]).toEqual([
        wanted.report.answer,
        wanted.results,
        design.fromExample,
      ]);
    }
  }
});

const plain = { format: 1, calculator: 'metric-v-belt', inputs: { power: '10 kW' } };

test.each(['polish-spz', 'later-course', { id: 'later' }])(
  'the course %j outlives an edit, a link and a file',
  (course) => {
    const sent = applyPatch({ ...plain, course }, { inputs: { power: '9 kW' } });
    const [file] = readDesigns(Buffer.from(writeDesignFile(sent))).designs;
    expect([decodeDesign(encodeDesign(sent)), file].map(({ design }) => design.course)).toEqual([
      course,
      course,
    ]);
  },
);

test('a course saved from elsewhere changes the calculation, so it is not merged into a draft as a name is', () => {
  expect(mergeSaved(plain, plain, { ...plain, name: 'Fan' })).toMatchObject({ name: 'Fan' });
  expect(mergeSaved(plain, plain, { ...plain, course: 'polish-spz' })).toBeUndefined();
});
