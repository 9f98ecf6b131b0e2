import { expect, field, open, test, type } from './app';
import { action, dialog, downloaded, FAN, linkTo, reload } from './designs';

test('a run of keys in one field is one step, and the steps survive a reload', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await expect(action(page, 'undo')).toBeDisabled();
  await type(page, 'power', '12.25');
  await type(page, 'centreDistance', '815');
  await field(page, 'startingTorque').selectOption('high');
  await action(page, 'undo').click();
  await expect(field(page, 'startingTorque')).toHaveValue('');

  await reload(page);
  await field(page, 'power').press('Control+z');
  await expect(field(page, 'centreDistance')).toHaveValue('600');
  await expect(field(page, 'power')).toHaveValue('12.25');
  await page.keyboard.press('Control+z');
  await expect(field(page, 'power')).toHaveValue('7.5');
  await page.keyboard.press('Control+Shift+z');
  await action(page, 'redo').click();
  await expect(field(page, 'centreDistance')).toHaveValue('815');
  await type(page, 'power', '3');
  await expect(action(page, 'redo')).toBeDisabled();
});

test('each drag of a pulley is one step', async ({ page }) => {
  await open(page, 'belt-path');
  const answer = page.locator('[data-answer]');
  const handle = page.locator('.board-handle').first();
  const seen = [];
  for (let drags = 0; drags < 2; drags++) {
    seen.push(await answer.textContent());
    await handle.hover();
    const { x, y, width, height } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 - 15, y + height / 2 + 10, { steps: 5 });
    await page.mouse.up();
    await expect(answer).not.toHaveText(seen.at(-1));
  }
  for (const earlier of seen.reverse()) {
    await action(page, 'undo').click();
    await expect(answer).toHaveText(earlier);
  }
  await expect(action(page, 'undo')).toBeDisabled();
});

test('an example or a link leaves a way back to the draft, even from another tab', async ({
  page,
  context,
}) => {
  await open(page, 'metric-v-belt');
  await field(page, 'power').fill('33');
  await page.locator('[data-example]').nth(1).click();
  await expect(field(page, 'power')).toHaveValue('10');
  await action(page, 'bring-back').click();
  await expect(field(page, 'power')).toHaveValue('33');
  await page.close();

  const linked = await context.newPage();
  await linked.goto(linkTo(FAN));
  await expect(action(linked, 'bring-back')).toBeVisible();
  await field(linked, 'power').fill('11');
  await linked.close();

  const later = await context.newPage();
  await open(later, 'metric-v-belt');
  await expect(field(later, 'power')).toHaveValue('11');
  await action(later, 'files').click();
  await dialog(later).locator('.entry').click();
  await expect(field(later, 'power')).toHaveValue('33');
});

test('two tabs keep a draft each, and the one closed first is not lost', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, 'metric-v-belt');
  await field(page, 'power').fill('21');
  await field(other, 'power').fill('42');
  await reload(page);
  await expect(field(page, 'power')).toHaveValue('21');
  await page.close();
  await action(other, 'files').click();
  await dialog(other).locator('.entry').click();
  await expect(field(other, 'power')).toHaveValue('21');
});

test('an unreadable stored draft is reported, and can be downloaded after more work', async ({ page }) => {
  const cut = JSON.stringify(FAN).slice(0, 90);
  await open(page, '');
  await page.evaluate((text) => localStorage.setItem('beltwright.draft.metric-v-belt', text), cut);
  await open(page, 'metric-v-belt');
  await expect(page.getByRole('alert')).toContainText('could not be read');
  await field(page, 'power').fill('4');
  await reload(page);
  await action(page, 'files').click();
  const file = await downloaded(page, dialog(page).getByRole('button', { name: 'could not be read' }));
  expect(file.text).toBe(cut);
});

test('with web storage blocked, a link still opens and reloads, and a file is offered', async ({ page }) => {
  await page.addInitScript(() => {
    for (const area of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await page.goto(linkTo(FAN));
  await field(page, 'power').fill('4');
  await expect(page.getByRole('alert')).toContainText('cannot be stored');
  const file = await downloaded(page, action(page.getByRole('alert'), 'export'));
  expect(JSON.parse(file.text).inputs.power).toBe('4 kW');
  const asked = [];
  page.on('dialog', (question) => asked.push(question.type()) && question.accept());
  await field(page, 'power').click();
  await reload(page);
  expect(asked).toEqual(['beforeunload']);
  await expect(field(page, 'power')).toHaveValue('10');
});

test('with storage full, the warning stays on every page and after a reload, and closing asks first', async ({
  page,
}) => {
  await open(page, 'metric-v-belt');
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const asked = [];
  page.on('dialog', (question) => asked.push(question.type()) && question.accept());
  await field(page, 'power').fill('4');
  await page.locator('.brand').click();
  await expect(page.getByRole('alert')).toContainText('cannot be stored');
  await reload(page);
  expect(asked).toEqual(['beforeunload']);
  const file = await downloaded(page, action(page.getByRole('alert'), 'export'));
  expect(JSON.parse(file.text).inputs.power).toBe('4 kW');
});

test('a key stores nothing until the paint, unless the page is hidden or left first', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await field(page, 'power').selectText();
  const stored = await page.evaluate(() => {
    const read = () => JSON.parse(localStorage.getItem('beltwright.draft.metric-v-belt'))?.inputs.power;
    return [
      [window, 'pagehide'],
      [document, 'visibilitychange'],
    ].flatMap(([target, type]) => {
      document.execCommand('insertText', false, '4');
      const atKey = read();
      target.dispatchEvent(new Event(type));
      return [atKey, read()];
    });
  });
  expect(stored).toEqual([undefined, '4 kW', '4 kW', '44 kW']);
});
