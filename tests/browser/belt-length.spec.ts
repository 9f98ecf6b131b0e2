import { expect, field, open, result, test } from './app';

test.use({ viewport: { width: 800, height: 1100 } });

test('a fitter gets from the home page to a belt to buy with three numbers and no engineering words', async ({
  page,
}) => {
  await open(page, '');
  await page.getByRole('link', { name: /How long a belt do I need/ }).click();
  await expect(page.locator('[data-answer]')).toHaveText(/^Belt length 1536\smm$/);
  await page.getByRole('button', { name: 'Measured with a tape' }).click();
  await page.getByRole('textbox', { name: 'Motor pulley diameter' }).fill('140');
  await page.getByRole('textbox', { name: 'Machine pulley diameter' }).fill('140');
  await page.getByRole('textbox', { name: 'Distance between shaft centres' }).fill('490');

  // 980 + π × (140 − 2 × 2.8) = 1402 mm.
  const answer = page.locator('[data-answer]');
  await expect(answer).toHaveText(/Buy V-belt A 1400 Ld · if yours is 13\smm wide · shafts 489\smm apart/);
  const assumed = page.locator('[data-assumed]');
  await expect(assumed).toContainText('measured edge to edge');
  const read = await page
    .locator('[data-answer], [data-assumed], form label:visible, form legend')
    .allInnerTexts();
  expect(read.join(' ')).not.toMatch(/datum|pitch|section|wrap|driver|driven|centre distance/i);

  // The old belt turns out to be wider: 980 + π × (140 − 2 × 3.5) = 1398 mm.
  await assumed.getByRole('button', { name: /17 × 11/ }).click();
  await expect(answer).toHaveText(/Buy V-belt B 1400 Ld · 17\smm wide/);
});

test('an ambiguous marking is called so, and one tap settles it', async ({ page }) => {
  await open(page, 'belt-length');
  await field(page, 'marking').fill('a1250');
  await expect(page.locator('[data-answer]')).toContainText('ambiguous');
  await page.getByRole('button', { name: /A 1250 Li/ }).click();
  await expect(field(page, 'marking')).toHaveValue('A 1250 Li');
  await expect(result(page, 'datumLength')).toHaveText(/1283\smm/);
});

test('the drawn belt has the true length, open or crossed, whichever pulley is larger', async ({ page }) => {
  await open(page, 'belt-length');
  await page.locator('[data-example="examples.tape"]').click();
  await field(page, 'measured').selectOption('as-entered');
  await page.locator('form summary').first().click();
  await field(page, 'centreDistance').fill('600');
  // The woodworking text's exercises: pulleys of 120 and 250 mm, 600 mm apart.
  for (const [layout, length] of [
    ['open', 1788.2],
    ['crossed', 1838.7],
  ]) {
    for (const [driver, driven] of [
      [120, 250],
      [250, 120],
    ]) {
      await field(page, 'layout').selectOption(layout);
      await field(page, 'driverDiameter').fill(String(driver));
      await field(page, 'drivenDiameter').fill(String(driven));
      const drawn = () =>
        page.locator('.drawing').evaluate((svg, diameter) => {
          const scale = (2 * svg.querySelector('.wheel-driver').r.baseVal.value) / diameter;
          return svg.querySelector('.belt').getTotalLength() / scale;
        }, driver);
      await expect.poll(drawn).toBeCloseTo(length, 0);
    }
  }
});
