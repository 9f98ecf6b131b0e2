import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Runs in the page. */
async function runAxe({ part, contrast }) {
  // Contrast takes seconds on the thousands of signs in formulas and tables, so each look is judged once: a text's
  // colour and font, and the classes and backgrounds of all that it lies in.
  const looks = new Set();
  const paths = new Map([[null, '']]);
  const judged = [];
  for (const element of document.querySelectorAll('*')) {
    const { color, fontSize, fontWeight, opacity, backgroundColor } = getComputedStyle(element);
    const layer = `${element.getAttribute('class')} ${opacity} ${backgroundColor}`;
    const outer = paths.get(element.parentElement);
    paths.set(element, layer === 'null 1 rgba(0, 0, 0, 0)' ? outer : `${outer}/${layer}`);
    const look = [paths.get(element), element.tagName, color, fontSize, fontWeight].join();
    // Axe does not judge a lone letter or sign.
    const hasWords = [...element.childNodes].some(({ data }) => /[\p{L}\p{N}]{2}/u.test(data ?? ''));
    const isText = hasWords || element.matches('input, select, textarea');
    if (!isText || looks.has(look) || !element.closest(part) || element.getClientRects().length === 0)
      continue;
    looks.add(look);
    judged.push(element);
  }
  for (const element of judged) element.dataset.contrast = '';
  window.axe.configure({ rules: [{ id: 'color-contrast', selector: '[data-contrast]' }] });
  const { violations } = await window.axe.run(part, {
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true }, 'color-contrast': { enabled: contrast } },
  });
  for (const element of judged) delete element.dataset.contrast;
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}

/** The breaches of axe's rules in the page or a part of it, target size included. */
export async function accessibilityFaults(page, { part = 'html', contrast = true } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};0`);
  return page.evaluate(runAxe, { part, contrast });
}
