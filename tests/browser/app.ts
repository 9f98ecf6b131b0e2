import { test as base, expect } from '@playwright/test';
import { CALCULATORS, startServer } from '../support/server.js';

export { CALCULATORS, startServer };
export const LANGUAGES = ['en', 'fa', 'pl'];

/** Every test also fails on a script error, a breach of the content security policy, or a request to another host. */
export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires a pattern here.
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on('weberror', (error) => faults.push(error.error().stack));
      context.on(
        'request',
        (request) =>
          /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
      );
      await context.exposeFunction('reportViolation', (violation) => faults.push(violation));
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
          window.reportViolation(`${effectiveDirective} forbids ${blockedURI}`),
        ),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
export { expect };

/** Waits until the figures and steps have caught up with the form. */
export async function settled(page) {
  await expect(page.locator('h1:visible')).toBeVisible();
  await expect(page.locator('[data-busy], .canvas:empty')).toHaveCount(0);
  await page.evaluate(() => document.fonts.ready);
}

/** `id` may carry a view: `conveyor?view=results`. */
export async function open(page, id, language = 'en', base = '') {
  await page.goto(`${base}#/${id}${id.includes('?') ? '&' : '?'}lang=${language}`);
  await expect(page.locator('html')).toHaveAttribute('lang', language);
  await expect(page.locator(`main[data-page="${id.split(/[/?]/)[0] || 'home'}"]`)).toBeVisible();
  await settled(page);
}

export async function showView(page, name) {
  await page.locator(`[data-view="${name}"]`).click();
  await settled(page);
}

export const field = (page, name) => page.locator(`form [name="${name}"]`);
export const result = (page, key) => page.locator(`[data-result="${key}"]`);

/** Opens the form's folded groups, and waits for their fields. */
export const unfold = (page) =>
  page.evaluate(async () => {
    const groups = [...document.querySelectorAll('form details:not([open])')];
    const toggled = groups.map((group) => new Promise((done) => group.addEventListener('toggle', done)));
    for (const group of groups) group.querySelector('summary').click();
    await Promise.all(toggled);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  });

/** Types key by key over what is there. */
export async function type(page, name, text) {
  await field(page, name).clear();
  await field(page, name).pressSequentially(text);
}
