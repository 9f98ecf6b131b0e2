import { expect, field, open, result, settled, showView, test } from './app';

const handle = (page, number) => page.locator(`[name="move-${number}"]`);
const valueOf = async (page, name) => Number((await field(page, name).inputValue()).replace('−', '-'));

async function centreOf(page, number) {
  const { x, y, width, height } = await handle(page, number).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The first example has pulleys at x = 0 and 600 mm, which gives the board's scale. */
async function openBoard(page, language, view = 'results') {
  await open(page, `belt-path?view=${view}`, language);
  await page.locator('.board').evaluate((board) => board.scrollIntoView({ block: 'center' }));
  const [first, second, idler] = await Promise.all([1, 2, 3].map((number) => centreOf(page, number)));
  const scale = (second.x - first.x) / 600;
  return { first, idler, at: (x, y) => ({ x: first.x + x * scale, y: first.y - y * scale }) };
}

const near = ({ x, y }) => ({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });

/** Drags the idler off the belt and back on, to where the acceptance case has it: 1895.33 mm. */
async function dragThroughImpossible(page, { first, idler, at }, pointer) {
  await pointer.down(idler);
  await pointer.move(at(220, 220));
  await expect(page.locator('.answer-problem')).toBeVisible();
  expect(await centreOf(page, 3)).toEqual(near(at(220, 220)));
  await pointer.move(at(200, 80));
  await expect(page.locator('[data-answer]')).toBeVisible();
  expect(await centreOf(page, 1)).toEqual(near(first));
  await expect(page.locator('[data-answer]')).toContainText(/189[4-6]|۱۸۹[۴-۶]/);
  await pointer.up();
}

test('a pulley follows the mouse through an impossible place, and can be picked up from one', async ({
  page,
}) => {
  const board = await openBoard(page, 'en');
  const mouse = {
    move: ({ x, y }) => page.mouse.move(x, y, { steps: 2 }),
    down: async (point) => (await mouse.move(point), page.mouse.down()),
    up: () => page.mouse.up(),
  };
  await dragThroughImpossible(page, board, mouse);
  expect(await valueOf(page, 'pulleys.2.x')).toBeCloseTo(200, -0.5);

  await mouse.down(await centreOf(page, 3));
  await mouse.move(board.at(20, 20));
  await mouse.up();
  await expect(page.locator('.answer-problem')).toContainText('touches pulley 1');
  await mouse.down(await centreOf(page, 3));
  await mouse.move(board.at(200, 80));
  await expect(page.locator('[data-answer]')).toBeVisible();
  await page.keyboard.press('Escape');
  await mouse.up();
  expect(await valueOf(page, 'pulleys.2.x')).toBeCloseTo(20, -0.5);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('a pulley follows a finger, right to left too, and the board stays under it', async ({
    page,
    context,
  }) => {
    const board = await openBoard(page, 'fa', 'inputs');
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await dragThroughImpossible(page, board, {
      down: (point) => touch('touchStart', point),
      move: (point) => touch('touchMove', point),
      up: () => touch('touchEnd'),
    });
  });
});

test('arrow keys move a pulley off the belt and back, and a belt of a given length is fitted', async ({
  page,
}) => {
  await openBoard(page, 'en');
  const press = async (key, times = 1) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  };
  await handle(page, 2).focus();
  await press('Tab');
  await press('ArrowUp', 8);
  await expect(page.locator('.answer-problem')).toContainText('misses it');
  await press('ArrowDown', 9);
  await press('ArrowLeft');
  await press('Shift+ArrowLeft', 10);
  await expect(handle(page, 3)).toBeFocused();
  await expect(handle(page, 3)).toHaveAccessibleName(/x 200\smm, y 80\smm/);
  await expect(result(page, 'length')).toHaveText('1895 mm');
  await expect(result(page, 'wraps')).toHaveText('185° · 209° · 34°');

  await press('ArrowUp', 3);
  await field(page, 'length').fill('1895.33');
  await field(page, 'moveDirection').fill('90');
  await expect(result(page, 'travel')).toHaveText(/^−30\smm/);
  await page.locator('[name="keep-place"]').click();
  expect(await valueOf(page, 'pulleys.2.y')).toBeCloseTo(80, 1);
  await expect(field(page, 'length')).toHaveValue('');
});

test('an added pulley is on the belt at once, and the belt is rethreaded for one moved out of order', async ({
  page,
}) => {
  await open(page, 'belt-path?view=results');
  await page.locator('[name="add-inside"]').click();
  await expect(handle(page, 4)).toBeVisible();
  await expect(page.locator('[data-answer]')).toBeVisible();
  await field(page, 'pulleys.3.x').fill('250');
  await field(page, 'pulleys.3.y').fill('-300');
  await page.locator('[name="rethread"]').click();
  await expect(page.locator('[data-answer]')).toBeVisible();
  await expect(result(page, 'wraps').locator('bdi')).toHaveCount(4);
});

test('a speed train answers the 4000 rpm question in a tap, and the question can be changed', async ({
  page,
}) => {
  await open(page, 'speed-train?view=results');
  await page.getByRole('button', { name: 'Which pulley gives me 4000 rpm?' }).click();
  await expect(result(page, 'solvedSize')).toHaveText('160 mm');
  await expect(field(page, 'unknown')).toHaveValue('stages.0.driver');

  await field(page, 'unknown').selectOption('outputSpeed');
  await expect(field(page, 'stages.0.driver')).toHaveValue('160');
  await field(page, 'stages.0.driver').fill('150');
  await expect(result(page, 'outputSpeed')).toHaveText('3750 rpm');

  await field(page, 'stages-add').click();
  await field(page, 'stages.1.kind').selectOption('gear');
  await field(page, 'unknown').selectOption('stages.1.driven');
  await field(page, 'outputSpeed').fill('1600');
  await showView(page, 'overview');
  // 20 × 3750 / 1600 = 46.875 teeth; 47 give 1595.7 rpm.
  await page.getByRole('button', { name: 'Use 47 teeth' }).click();
  await expect(page.locator('[data-answer]')).toContainText('Output speed: 1596 rpm');
});

test('step pulleys turn measured steps into a design for one belt, and back', async ({ page }) => {
  await open(page, 'step-pulleys?view=results');
  await expect(result(page, 'lengthDifference')).toBeVisible();
  await field(page, 'find').selectOption('diameters');
  await expect(field(page, 'drivenSpeeds.2')).toHaveValue('2800');
  await field(page, 'find').selectOption('speeds');
  // Equal pulleys for the outer steps' belt: (1280.55 − 900) / π.
  expect(await valueOf(page, 'driverDiameters.1')).toBeCloseTo(121.13, 2);
  await expect(result(page, 'length')).toHaveText('1281 mm');
  await field(page, 'driverDiameters-add').click();
  await expect(field(page, 'drivenDiameters.3')).toHaveValue('80');
});

test('the lists and their own controls work from a blank start', async ({ page }) => {
  const answer = page.locator('[data-answer]');
  const fill = async (entries) => {
    for (const [name, text] of Object.entries(entries)) await field(page, name).fill(text);
  };
  const startBlank = async (id) => {
    await open(page, id);
    await page.locator('[data-action="start-blank"]').click();
    await expect(answer).toHaveCount(0);
  };

  await startBlank('speed-train');
  await fill({ 'stages.0.driver': '100', 'stages.0.ratio': '۳/۱' });
  await expect(page.locator('.answer-problem')).toContainText('3 or 3.1');
  await fill({ 'stages.0.ratio': '3:1' });
  await expect(page.locator('.outcome .canvas')).toContainText(/Ø 300\smm/);
  await fill({ inputSpeed: '1500' });
  await expect(answer).toContainText('500 rpm');

  await startBlank('step-pulleys');
  await fill({ driverSpeed: '1500', 'driverDiameters.0': '100', 'drivenDiameters.0': '200' });
  await expect(answer).toContainText('750 rpm');

  await startBlank('belt-path');
  await expect(page.locator('.answer-problem')).toHaveText('Enter: Pulley 1, Pulley 2');
  await fill({ 'pulleys.0.x': '0', 'pulleys.0.y': '0', 'pulleys.0.diameter': '200' });
  await fill({ 'pulleys.1.x': '400', 'pulleys.1.y': '0', 'pulleys.1.diameter': '200' });
  // 800 + 200π.
  await expect(answer).toContainText('1428 mm');
  // The board is beside the overview, so the drawing is under the results.
  await settled(page);
  await expect(page.locator('.outcome .canvas')).toHaveCount(0);
  await showView(page, 'results');
  await expect(page.locator('.outcome .canvas')).toContainText(/600\smm/);

  await startBlank('conveyor');
  await fill({ 'flights.0.length': '50', capacity: '100', beltSpeed: '1', beltWidth: '650' });
  await expect(answer).toContainText(/EP \d+\/\d, 650\smm/);
});
