import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The programs that tests/engines drives besides Chromium: where each is, if anywhere, and its Debian packages. */
export const findEnginePrograms = () => ({
  firefox: {
    path: process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox'),
    packages: 'firefox-esr',
  },
  webDriver: { path: findProgram('WebKitWebDriver'), packages: 'webkit2gtk-driver' },
  display: { path: findProgram('Xvfb'), packages: 'xvfb' },
  screenshot: { path: findProgram('import'), packages: 'imagemagick' },
});
