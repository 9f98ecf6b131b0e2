import { readFile } from 'node:fs/promises';
import { withSlashes } from './chunks.js';

/** Headings of a locale file that no form uses: they word what a solver gives. */
export const SOLVER_HEADINGS = [
  'advice',
  'answer',
  'assumptions',
  'checks',
  'course',
  'failures',
  'fixes',
  'handbook',
  'method',
  'notes',
  'parts',
  'problems',
  'reasons',
  'remedies',
  'steps',
  'unchecked',
];

/** Less text than this many characters is not worth a request of its own. */
const LEAST_SPLIT = 3000;
const LOCALE = /\/locales\/\w+\/(?!common)[\w-]+\.json(\?rest)?$/;

/** Splits a large locale file in two. The first part gets `loadRest`, which `text/i18n.ts` calls for the second. */
export function splitTexts() {
  return {
    name: 'split-texts',
    apply: 'build',
    enforce: 'pre',
    async load(id) {
      const match = LOCALE.exec(withSlashes(id));
      if (!match) return;
      const path = id.replace('?rest', '');
      const headings = Object.entries(JSON.parse(await readFile(path, 'utf8')));
      const part = (late) =>
        JSON.stringify(
          Object.fromEntries(headings.filter(([name]) => SOLVER_HEADINGS.includes(name) === late)),
        );
      if (!headings.some(([name]) => name === 'steps') || part(true).length < LEAST_SPLIT) return;
      const code = match[1]
        ? `export default ${part(true)}`
        : `export default { ...${part(false)}, loadRest: () => import(${JSON.stringify(`${path}?rest`)}) }`;
      return { code, moduleType: 'js' };
    },
  };
}
