import { readFile } from 'node:fs/promises';
import { runnerImport } from 'vite';
import { withSlashes } from './chunks.js';

/** Headings of a locale file that no form uses: they word what a solver gives, or another page. */
const SOLVER_HEADINGS = [
  'advice',
  'answer',
  'assumptions',
  'cases',
  'checks',
  'comparison',
  'conditions',
  'course',
  'failures',
  'figures',
  'fixes',
  'handbook',
  'home',
  'layouts',
  'limits',
  'method',
  'missing',
  'notes',
  'pairs',
  'parts',
  'print',
  'problems',
  'prompts',
  'reasons',
  'remedies',
  'resistances',
  'runs',
  'service',
  'stations',
  'steps',
  'travel',
  'unchecked',
  'unmade',
  'wrapStep',
];

/** Of the heading `page`, what shows before there is an answer. */
const BEFORE_ANSWER = [
  'answer',
  'calculating',
  'examples',
  'inputs',
  'loadFailed',
  'noResultsYet',
  'partFailed',
  'startBlank',
];

/** Less text than this many characters is not worth a request of its own. */
const LEAST_SPLIT = 600;
const LOCALE = /\/locales\/\w+\/[\w-]+\.json(\?rest)?$/;

/** The keys of every form's fields, and of the columns of its lists. */
async function fieldKeys() {
  const { FORMS } = (await runnerImport('./scripts/forms.js', { configFile: false })).module;
  const keysOf = (fields = {}) =>
    Object.entries(fields).flatMap(([key, field]) => [key, ...keysOf(field.item?.fields)]);
  return new Set(FORMS.flatMap(({ inputs, overrides }) => [...keysOf(inputs), ...keysOf(overrides)]));
}

/** What a form uses, and the rest. A field may be named as the result of the same key. */
function split({ results = {}, page = {}, calculators, ...texts }, fields) {
  const filtered = (object, keep) => Object.fromEntries(Object.entries(object).filter(([key]) => keep(key)));
  const names = calculators && Object.entries(calculators).map(([id, { name }]) => [id, { name }]);
  return {
    form: {
      ...filtered(texts, (heading) => !SOLVER_HEADINGS.includes(heading)),
      results: filtered(results, (key) => fields.has(key)),
      page: filtered(page, (key) => BEFORE_ANSWER.includes(key)),
      calculators: names && Object.fromEntries(names),
    },
    rest: { ...filtered(texts, (heading) => SOLVER_HEADINGS.includes(heading)), results, page, calculators },
  };
}

/** Splits a large locale file in two. The first part gets `loadRest`, which `text/i18n.ts` calls for the second. */
export function splitTexts() {
  let fields;
  return {
    name: 'split-texts',
    apply: 'build',
    enforce: 'pre',
    async load(id) {
      if (!LOCALE.test(withSlashes(id))) return;
      const path = id.replace('?rest', '');
      const texts = JSON.parse(await readFile(path, 'utf8'));
      if (!['checks', 'method', 'calculators'].some((heading) => heading in texts)) return;
      const { form, rest } = split(texts, await (fields ??= fieldKeys()));
      if (JSON.stringify(rest).length < LEAST_SPLIT) return;
      const code = id.endsWith('?rest')
        ? `export default ${JSON.stringify(rest)}`
        : `export default { ...${JSON.stringify(form)}, loadRest: () => import(${JSON.stringify(`${path}?rest`)}) }`;
      return { code, moduleType: 'js' };
    },
  };
}
