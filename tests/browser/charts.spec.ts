import { expect, field, open, settled, test } from './app';
import { printed } from './pdf';

/** Whether any grid line has been rendered since the last call: React then gives its element new props. */
const renderedAgain = (page) =>
  page.locator('.recharts-cartesian-grid line').evaluateAll((elements) => {
    const props = elements.map(
      (each) => each[Object.keys(each).find((key) => key.startsWith('__reactProps'))],
    );
    const changed = props.some((each, index) => each !== window.lastProps?.[index]);
    window.lastProps = props;
    return changed;
  });

for (const [id, key] of [
  ['metric-v-belt', 'power'],
  ['roller-chain', 'power'],
  ['conveyor', 'capacity'],
  ['conveyor', 'flights.0.length'],
]) {
  test(`an edit of ${id}’s ${key} moves the chart’s point without Recharts rendering`, async ({ page }) => {
    await open(page, id);
    const point = page.locator('.chart .point').first();
    const place = () => point.evaluate(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value]);
    const before = await place();
    expect(await renderedAgain(page)).toBe(true);
    await field(page, key).fill(String(0.99 * Number(await field(page, key).inputValue())));
    await expect.poll(place).not.toEqual(before);
    await settled(page);
    expect(await renderedAgain(page)).toBe(false);
  });
}

test('a chart that is first drawn for printing is complete within the event', async ({ page }) => {
  await page.addInitScript(() => {
    window.chartParts = (within) =>
      [...document.querySelectorAll(`${within} .figures .chart`)].map((chart) =>
        ['.recharts-line-curve', '.recharts-cartesian-grid line', '.label', '.point', '.region'].map(
          (part) => chart.querySelectorAll(part).length,
        ),
      );
  });
  await open(page, 'inch-v-belt');
  const onScreen = await page.evaluate(() => window.chartParts(''));
  expect(onScreen[0]).not.toContain(0);
  await page.locator('[data-view="results"]').click();
  await settled(page);
  await expect(page.locator('.chart')).toHaveCount(0);

  // Registered last, the listener sees the page before any later frame.
  await page.evaluate(() =>
    addEventListener('beforeprint', () => (window.paper = window.chartParts('.paper'))),
  );
  const pages = await printed(page);
  expect(await page.evaluate(() => window.paper)).toEqual(onScreen);
  // The section chart's boundaries have 41 points, and the arc factor's curve has 61.
  const lengths = pages.flatMap(({ lines }) => lines).map(({ length }) => length);
  expect(lengths).toEqual(expect.arrayContaining([41, 61]));
});
