import { createInstance } from 'i18next';
import type { Language } from '../core/quantity/notation';

const files = import.meta.glob<object>('../../locales/*/*.json', { import: 'default' });

export const i18n = createInstance();
// Text reaches a page only as React text nodes, so i18next must not escape it a second time.
void i18n.init({
  lng: 'en',
  fallbackLng: false,
  resources: {},
  initAsync: false,
  interpolation: { escapeValue: false },
});

export const hasTexts = (language: Language, name: string): boolean => i18n.hasResourceBundle(language, name);

/** The locale files loaded so far, in any language. */
const inUse = new Set(['common']);

/** Loads the named locale files, and those in use in another language, so that a change of language is whole. */
export async function loadTexts(language: Language, names: readonly string[]): Promise<void> {
  const missing = [...new Set([...names, ...inUse])].filter((name) => !hasTexts(language, name));
  await Promise.all(
    missing.map(async (name) => {
      const load = files[`../../locales/${language}/${name}.json`];
      if (!load) throw new RangeError(`No locale file ${language}/${name}`);
      i18n.addResourceBundle(language, name, await load());
      inUse.add(name);
    }),
  );
}
