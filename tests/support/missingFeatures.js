/** What the oldest supported browsers lack, by MDN's browser compatibility data. */
import { createRequire } from 'node:module';
import { OLDEST } from '../../scripts/browsers.js';

export const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

const versionOf = (text) => parseFloat(String(text).replace('≤', ''));

/** The oldest supported browsers that lack a feature, such as `["firefox 115"]`. The build adds prefixes. */
export function lacking(feature) {
  if (!feature?.__compat) return [];
  return Object.entries(OLDEST)
    .filter(
      ([browser, version]) =>
        ![feature.__compat.support[browser]]
          .flat()
          .some(
            (support) =>
              !support.flags &&
              versionOf(support.version_added) <= version &&
              !(versionOf(support.version_removed) <= version),
          ),
    )
    .map((oldest) => oldest.join(' '));
}

/** Every missing global, as `[name]`, and member, as `[owner, name]`. */
export const MISSING_IN_SCRIPTS = [compatData.javascript.builtins, compatData.api]
  .flatMap(Object.entries)
  .flatMap(([owner, members]) => [
    [[owner], members],
    ...Object.entries(members)
      .filter(([name]) => name !== owner)
      .map(([name, feature]) => [[owner, name.replace(/_static$/, '')], feature]),
  ])
  .filter(([, feature]) => lacking(feature).length > 0)
  .map(([path]) => path);
