import { expect, field, open, result, settled, showView, test } from './app';

test('the conveyor handbook’s problem loads with one tap, in its own units and with its remarks', async ({
  page,
}) => {
  await open(page, 'conveyor?view=results');
  await page.locator('[data-example="examples.problem3"]').click();
  await expect(result(page, 'minStartTime')).toHaveText('11.6 s');
  await expect(result(page, 'effectiveTension')).toContainText('kgf');
  await showView(page, 'working');
  await expect(page.locator('.course', { hasText: 'Problem 3 prints 110.62 s' })).toBeVisible();
});

test('a conveyor is laid out from a drawing, edited as a table, and given a material by search', async ({
  page,
}) => {
  await open(page, 'conveyor');
  await page.getByText('Pick a layout').click();
  await page.locator('[data-layout="falling-convex"]').click();
  await page.locator('[data-drive="return"]').click();
  await expect(field(page, 'flights.1.lift')).toHaveValue('−25');
  await expect(field(page, 'driveDistance')).toHaveValue('150');
  await expect(page.locator('.check-failed[data-check="regenerative"]')).toBeVisible();

  await showView(page, 'results');
  await field(page, 'flights-add').click();
  await field(page, 'flights.2.lift').fill('120');
  await expect(field(page, 'flights.2.lift')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'flights.2.lift').fill('5');
  await expect(result(page, 'conveyorLift')).toHaveText('−20 m');
  await expect(page.locator('.live-profile')).toHaveAttribute('aria-label', /300\sm long/);

  await field(page, 'material-search').fill('dry sand');
  await page.keyboard.press('Enter');
  await expect(field(page, 'material')).toHaveValue('drySand');
  await page.locator('form summary', { hasText: 'Material properties' }).click();
  await expect(field(page, 'density')).toHaveAttribute('placeholder', 'auto: 1440');
});

test.describe('the conveyor’s tension diagram', () => {
  test.use({ hasTouch: true });

  test('is pointed at by mouse, touch and keyboard, and marks the place on the profile', async ({ page }) => {
    await open(page, 'conveyor');
    const [plot, readout] = [page.locator('.pointable'), page.locator('[data-readout]')];
    const markAt = async () =>
      Number(await page.locator('[data-pointed-place] circle').first().getAttribute('cx'));
    const { width } = await plot.boundingBox();

    await plot.hover({ position: { x: width / 4, y: 60 } });
    await expect(readout).toContainText(/At 50\sm/);
    const nearTheTail = await markAt();
    await plot.tap({ position: { x: 0.8 * width, y: 60 } });
    await expect(readout).toContainText(/At 160\sm/);
    expect(await markAt()).toBeGreaterThan(nearTheTail);

    await page.getByRole('slider').press('End');
    await expect(readout.locator('td').nth(1)).toHaveText(await result(page, 'slackTension').textContent());
    await page.keyboard.press('ArrowLeft');
    await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /^198\sm from the tail/);

    await page.locator('form summary', { hasText: 'Tension at a point' }).click();
    await field(page, 'pointDistance').fill('33');
    await settled(page);
    await expect(readout.locator('td').first()).toHaveText(
      await result(page, 'carryPointTension').textContent(),
    );
  });

  test('has no more lines for a hundred flights than for three, and follows typing', async ({ page }) => {
    const flights = Array.from({ length: 100 }, (_, index) => ({
      length: '9 m',
      lift: `${(index % 3) - 1} m`,
    }));
    const inputs = { flights, capacity: '600 t/h', beltSpeed: '2.5 m/s', beltWidth: '1000 mm' };
    const design = Buffer.from(JSON.stringify({ format: 1, calculator: 'conveyor', inputs }));
    await open(page, 'conveyor', 'en');
    await page.locator('[data-example="examples.hill"]').click();
    await expect(page.locator('[data-readout] tbody tr')).toHaveCount(6);
    await settled(page);
    const lines = await page.locator('.recharts-line').count();

    await page.goto(`#/conveyor?lang=en&d=${design.toString('base64url')}`);
    await field(page, 'flights.99.length').fill('109');
    await expect(page.locator('.drawing').first()).toHaveAccessibleName(/1000\sm long/);
    await settled(page);
    await expect(page.locator('.recharts-line')).toHaveCount(lines);
  });
});

test('a conveyor picks its width and speed, adopts another pair, and takes its slope in degrees', async ({
  page,
}) => {
  await open(page, 'conveyor?view=alternatives');
  await expect(field(page, 'beltWidth')).toHaveValue('');
  await page.locator('[data-pair="1200 mm 2 m/s"]').click();
  await expect(field(page, 'beltWidth')).toHaveValue('1200');
  await expect(page.locator('[data-pair="1200 mm 2 m/s"]')).toHaveAttribute('aria-pressed', 'true');

  await showView(page, 'results');
  await page.locator('[data-action="slopes"]').click();
  await field(page, 'flights.0.angle').fill('');
  await field(page, 'flights.0.angle').fill('12');
  await expect(result(page, 'conveyorLift')).toHaveText('41.6 m');

  await page.locator('form summary', { hasText: 'Method and climate' }).click();
  await field(page, 'method').selectOption('iso-5048');
  await expect(field(page, 'secondaryResistances')).toHaveValue('itemised');
});

test('on a phone the answer leaves room for the form, and a blank one has its first section', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, 'conveyor', 'pl');
  expect((await page.locator('.workbench .answer').boundingBox()).height).toBeLessThan(110);
  await page.locator('[data-action="start-blank"]').click();
  await field(page, 'flights.0.length').fill('120');
  await field(page, 'capacity').fill('300');
  await field(page, 'material').selectOption('limestoneCrushed');
  await expect(page.locator('[data-answer]')).toContainText('500 mm · 2,5 m/s');
});
