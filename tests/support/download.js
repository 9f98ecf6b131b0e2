import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const gzipped = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/${path}`)).length, 0);

/** Gzipped bytes. */
export const SCRIPT_BUDGET = 150_000;
export const PRECACHE_BUDGET = 1_400_000;

/** Runs in the page before its own scripts: notes when the form is in the document, and when it is painted. */
export function watchForm() {
  window.formReady = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('form input')) return;
      observer.disconnect();
      const rendered = performance.now();
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve({ rendered, painted: performance.now() });
        port2.postMessage(0);
      });
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

/** The path of every script asked for before the form was drawn. */
export const scriptsBeforeForm = (page) =>
  page.evaluate(async () => {
    const { rendered } = await window.formReady;
    const paths = performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime <= rendered)
      .map(({ name }) => new URL(name).pathname);
    return [...new Set(paths)];
  });

/** Their gzipped bytes. */
export const scriptBeforeForm = async (page) => gzipped(await scriptsBeforeForm(page));

/** Gzipped bytes of all that the service worker keeps. */
export function precached() {
  const paths = [...readFileSync('dist/sw.js', 'utf8').matchAll(/url:"([^"]+)"/g)].map(([, path]) => path);
  return gzipped([...new Set(paths)]);
}
