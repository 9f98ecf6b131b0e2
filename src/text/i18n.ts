import { createInstance, type FormatterModule, type InterpolationOptions } from 'i18next';
import type { Language } from '../core/quantity/notation';

/** The app's build keeps what a form does not need in a second file (`scripts/splitTexts.js`). */
interface LocaleFile {
  loadRest?(): Promise<{ default: object }>;
}

/** Each language lists its own files, which keeps two thirds of their names out of the first download. */
const lists = import.meta.glob<Record<string, () => Promise<LocaleFile>>>('./files/*.ts', {
  import: 'default',
});

/** Writes one value of a sentence. `format` is the word after the comma in `{{name, number}}`. */
export type Format<T> = (value: T, format?: string) => string;

/** Digits and units belong to the writer, not the language, so each call brings its own `Format`. */
const formatter: FormatterModule = {
  type: 'formatter',
  init: () => undefined,
  add: () => undefined,
  addCached: () => undefined,
  format: (value, format, _language, options) =>
    value === undefined ? value : (options as { $format: Format<unknown> }).$format(value, format),
};

export const i18n = createInstance().use(formatter);
void i18n.init({
  lng: 'en',
  fallbackLng: false,
  resources: {},
  initAsync: false,
  // Keys are nested, never dotted. Trying every way to split one makes each miss slow.
  ignoreJSONStructure: false,
  interpolation: {
    // Text reaches a page only as React text nodes, so i18next must not escape it a second time.
    escapeValue: false,
    alwaysFormat: true,
    // A value may be a user's own text, and is never searched for placeholders.
    skipOnVariables: true,
  },
});

/** A key's text from the first of the named files that has it, placeholders and all, or else the key. */
export function lookUp(key: string, lng: Language, ns: string[], count?: number): string {
  if (count !== undefined) return i18n.t(key, { lng, ns, count, skipInterpolation: true });
  // A form asks for hundreds of keys, and `t` takes several times as long over each.
  for (const name of ns) {
    const text: unknown = i18n.getResource(lng, name, key);
    if (typeof text === 'string') return text;
  }
  return key;
}

/**
 * Fills a text's placeholders, leaving any that has no value. Unlike `i18n.t` it does no look-up and no nesting.
 * `format` must not call it again: i18next keeps its place in the text in shared state.
 */
export function interpolate<T>(
  text: string,
  values: Record<string, T>,
  language: Language,
  format: Format<T>,
): string {
  return i18n.services.interpolator.interpolate(text, values, language, {
    $format: format,
  } as InterpolationOptions);
}

/** The locale files that have loaded whole, as `<language>/<name>`. */
const whole = new Set<string>();

export const hasTexts = (language: Language, name: string): boolean => whole.has(`${language}/${name}`);

/** The locale files loaded so far, in any language. */
const inUse = new Set(['common']);

/**
 * Loads the named locale files, and those in use in another language, so that a change of language is whole.
 * With `formOnly` it may leave out the words of answers, checks and steps.
 */
export async function loadTexts(
  language: Language,
  names: readonly string[],
  formOnly = false,
): Promise<void> {
  const missing = [...new Set([...names, ...inUse])].filter((name) => !hasTexts(language, name));
  const files = missing.length > 0 ? await lists[`./files/${language}.ts`]?.() : undefined;
  await Promise.all(
    missing.map(async (name) => {
      const load = files?.[`../../../locales/${language}/${name}.json`];
      if (!load) throw new RangeError(`No locale file ${language}/${name}`);
      const { loadRest, ...first } = await load();
      const rest = formOnly ? undefined : await loadRest?.();
      i18n.addResourceBundle(language, name, { ...first, ...rest?.default });
      if (rest || !loadRest) whole.add(`${language}/${name}`);
      inUse.add(name);
    }),
  );
}
