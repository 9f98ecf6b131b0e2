import { accessibilityFaults } from '../support/accessibility.js';
import { expect, field, open, result, settled, showView, test } from './app';
import { action, FAN, linkTo, reload } from './designs';

const picker = (page) => page.locator('select[name="course"]');

test('a student finds the Polish course from home, types its problem and gets its figures', async ({
  page,
}) => {
  await page.setViewportSize({ width: 820, height: 900 });
  await open(page, '', 'pl');
  await page.locator('.hero a[href="#/courses"]').click();
  await expect(page.locator('[data-course]').first()).toHaveAttribute('data-course', 'polish-spz');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.locator('[data-course="polish-spz"] a').click();
  await expect(picker(page)).toHaveValue('polish-spz');

  // No group has to be unfolded.
  const typed = {
    power: 10,
    driverSpeed: 2920,
    drivenSpeed: 1950,
    smallDiameter: 160,
    centreDistance: 540,
    hoursPerDay: 16,
  };
  for (const [name, value] of Object.entries(typed)) await field(page, name).fill(String(value));
  await field(page, 'section').selectOption('SPZ');
  await field(page, 'machine').selectOption('fan');
  await expect(page.locator('[data-answer]')).toContainText('2 × SPZ 1700');
  await expect(result(page, 'staticTension')).toHaveText('178 N');
  await expect(page.locator('[data-field="centreDistance"] .key-symbol')).toHaveText('A0');
  await expect(page.locator('dt:has(+ [data-result="staticShaftLoad"]) .key-symbol')).toHaveText('Nstat');
  await expect(page.locator('.dimension').first()).toContainText(/A = 526\smm/);

  await reload(page);
  await showView(page, 'working');
  await expect(page.locator('.step', { hasText: 'Zakres rozstawu osi' })).toContainText('287');
  await expect(page.locator('.beyond-course:visible')).toHaveCount(1);

  await page.locator('select[name="working-course"]').selectOption('');
  await expect(page.locator('.key-symbol, .beyond-course')).toHaveCount(0);
  await action(page, 'undo').click();
  await action(page, 'start-blank').click();
  await expect(field(page, 'power')).toHaveValue('');
  await expect(picker(page)).toHaveValue('polish-spz');

  await page.locator('header a[href="#/practice"]').click();
  await expect(page.locator('[data-kind="v-belt-count"]')).toHaveAttribute('href', /course=polish-spz/);
});

test('a link with a course from a later release is solved without it, and keeps its name', async ({
  page,
}) => {
  await page.setViewportSize({ width: 820, height: 900 });
  await page.goto(linkTo({ ...FAN, course: 'later-course' }));
  await settled(page);
  await expect(page.locator('[data-answer]')).toContainText('SPZ');
  await field(page, 'power').fill('9');
  await reload(page);
  await expect(picker(page)).toHaveValue('later-course');
  await showView(page, 'working');
  await expect(page.locator('.course-picker-full .help')).toContainText('later-course');
});
