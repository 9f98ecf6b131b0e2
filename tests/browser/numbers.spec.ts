import { NUMBER_TABLE } from '../support/numberTable';
import { expect, field, LANGUAGES, open, test } from './app';

const FIELDS = {
  kW: 'power',
  hp: 'power',
  rpm: 'driverSpeed',
  'rad/s': 'driverSpeed',
  mm: 'centreDistance',
  in: 'centreDistance',
};

const plain = (text) =>
  text.replace(/[۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15)).replace(/(\d)[٫,](\d)/g, '$1.$2');

/** What the field shows, and what the stored draft holds. Hiding the page writes the draft at once. */
const stateOf = (page, name) =>
  page.evaluate((key) => {
    dispatchEvent(new Event('pagehide'));
    const input = document.querySelector(`form [name="${key}"]`);
    return {
      value: input.value,
      entry: JSON.parse(sessionStorage['beltwright.draft.metric-v-belt']).inputs[key],
    };
  }, name);

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}
const type = (page, text) => page.keyboard.type(text);

// A phone draws the form alone, which is all that these need.
test.use({ viewport: { width: 360, height: 740 } });

for (const language of LANGUAGES) {
  test(`every row of the number table, typed and pasted in ${language}`, async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, 'metric-v-belt', language);
    for (const [text, languages, unit, wanted] of NUMBER_TABLE) {
      if (!languages.includes(language)) continue;
      const name = FIELDS[unit];
      for (const enter of [type, paste]) {
        await field(page, name).clear();
        await field(page, `${name}-unit`).selectOption(unit);
        await enter(page, text);
        const { value, entry } = await stateOf(page, name);
        expect(value).toBe(text);
        if (typeof wanted !== 'object') {
          expect(entry, text).toBe(typeof wanted === 'number' ? `${wanted} ${unit}` : wanted);
          continue;
        }
        expect(entry, text).toMatchObject({ typed: text });
        await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
        const named = Array.isArray(wanted)
          ? wanted
          : [{ malformed: 12.5, unknownUnit: 'abc', wrongUnit: 'mm' }[wanted.error]];
        const message = async () => plain(await page.locator(`[data-field="${name}"] .error`).textContent());
        for (const part of named) await expect.poll(message, text).toContain(String(part));
      }
    }
  });
}
