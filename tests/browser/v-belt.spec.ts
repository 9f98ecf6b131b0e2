import { expect, field, LANGUAGES, open, result, settled, showView, test, type, unfold } from './app';

const local = (text, language) =>
  ({
    en: text,
    pl: text.replace('.', ','),
    fa: text.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]).replace('.', '٫'),
  })[language];

async function typeAll(page, language, entries) {
  for (const [name, text] of Object.entries(entries)) await type(page, name, local(text, language));
}

for (const language of LANGUAGES) {
  test(`the Polish and Persian course examples, typed key by key (${language})`, async ({ page }) => {
    await open(page, 'metric-v-belt?view=results', language);
    await unfold(page);
    await typeAll(page, language, {
      power: '10',
      driverSpeed: '2920',
      drivenSpeed: '1950',
      centreDistance: '540',
      hoursPerDay: '12',
      smallDiameter: '160',
    });
    await field(page, 'machine').selectOption('fan');
    await expect(result(page, 'belt')).toHaveText('SPZ 1700');
    await expect(result(page, 'beltCount')).toHaveText(local('2', language));
    await expect(result(page, 'serviceFactor')).toHaveText(local('1.2', language));
    await expect(result(page, 'centreDistance')).toHaveText(local('526 mm', language));
    await showView(page, 'working');
    await expect(page.locator('.step .figure')).toHaveCount(2);
    await expect(page.locator('.course')).toHaveCount(5);

    await open(page, 'inch-v-belt?view=results', language);
    await unfold(page);
    await field(page, 'section').selectOption('A');
    await typeAll(page, language, {
      power: '1.5 kW',
      driverSpeed: '1400',
      drivenSpeed: '800',
      centreDistance: '800 mm',
      smallDiameter: '3',
    });
    await expect(result(page, 'belt')).toHaveText('A75');
    await expect(result(page, 'beltCount')).toHaveText(local('2', language));
    await expect(result(page, 'centreDistance')).toHaveText(local('31.5 in', language));
    // 1.835 hp, less a trace.
    await expect(result(page, 'basicRating')).toHaveText(local('1.83 hp', language));
  });
}

test('a neighbouring belt is fitted with one tap, and an override is marked', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await page.locator('[data-example="examples.course"]').click();
  await page.locator('button[name="longer"]').click();
  await showView(page, 'results');
  await expect(result(page, 'belt')).toHaveText('SPZ 1800');
  await expect(field(page, 'length')).toHaveValue('1800');
  await unfold(page);
  await type(page, 'arcFactor', '0.98');
  await settled(page);
  await expect(page.locator('.values div', { has: result(page, 'arcFactor') })).toContainText('your value');
  await showView(page, 'working');
  await expect(page.locator('.step', { hasText: 'Arc-of-contact factor' })).toContainText('your value');
});

test('a standard motor fills in its figures, and the search takes in narrow belts with one tap', async ({
  page,
}) => {
  await open(page, 'inch-v-belt?view=results');
  await unfold(page);
  await field(page, 'motor').selectOption('IEC 4P 7.5 kW');
  await expect(field(page, 'power')).toHaveValue('');
  await expect(field(page, 'driverSpeed')).toHaveAttribute('placeholder', /1462/);
  await expect(result(page, 'motorFrame')).toHaveText('132M');

  await showView(page, 'alternatives');
  await expect(page.locator('[name="round-sizes"]')).toHaveText(/^[A-Z].* /);
  await page.getByRole('button', { name: 'Include 3V to 8V' }).click();
  await expect(page.locator('.alternatives')).toContainText(/[35]VX?\d{3}/);
});
