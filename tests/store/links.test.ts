import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { expiringStorage } from '../../src/app/designs/safari';
import { linkReach } from '../../src/app/share/designLink';
import { encodeDesign } from '../../src/core/design/link';
import { seeded } from '../support/calculate';
import { designOf, ID, newDevice, openTab } from './tabs';

const design = designOf('10 kW', { name: 'فن + Żuraw' });
const d = encodeDesign(design);
const query = `?lang=fa&view=working&d=${d}`;

beforeEach(() => void newDevice());

test.each([
  ['as it was made', `#/${ID}${query}`],
  ['escaped for HTML', `#/${ID}${query.replaceAll('&', '&amp;')}`],
  ['escaped for HTML twice', `#/${ID}${query.replaceAll('&', '&amp;amp;')}`],
  ['with numbered entities', `#/${ID}${query.replaceAll('&', '&#38;')}`],
  ['with one separator encoded', `#/${ID}?lang=fa&view=working%26d%3D${d}`],
  ['encoded whole', `#${encodeURIComponent(`/${ID}${query}`)}`],
  ['encoded twice', `#/${ID}${encodeURIComponent(encodeURIComponent(query))}`],
  ['escaped, then encoded', `#/${ID}${encodeURIComponent(query.replaceAll('&', '&amp;'))}`],
  ['with a quoted-printable equals sign', `#/${ID}${query.replace('d=', 'd=3D')}`],
  ['with its parameter in capitals', `#/${ID}${query.replace('d=', 'D=')}`],
  ['broken by a space', `#/${ID}${query.slice(0, 70)}%20${query.slice(70)}`],
  ['broken over quoted lines', `#/${ID}${query.slice(0, 70)}%0D%0A%3E%20${query.slice(70)}`],
])('a link %s opens, and keeps its language and view after an edit', async (_, hash) => {
  const tab = await openTab();
  tab.go(hash);
  expect(tab.timeline().now.design).toEqual(design);
  tab.edit('11 kW');
  expect(tab.location.hash).toMatch(/^#\/metric-v-belt\?lang=fa&view=working(&D=)?$/);
});

test('a link cut off anywhere after its language is called damaged, and leaves the draft alone', async () => {
  for (const separator of ['&', '&amp;']) {
    const start = `#/${ID}?lang=fa`;
    const link = `${start}${separator}d=${d}`;
    const tab = await openTab();
    tab.edit('work');
    for (let length = start.length + 1; length < link.length; length++) {
      const before = tab.intake();
      tab.go(link.slice(0, length));
      expect(tab.intake()).not.toBe(before);
      expect([tab.intake().link.field, tab.power()]).toEqual(['link', 'work']);
    }
  }
});

test('whatever stands in place of the separators, a link opens or is called damaged', async () => {
  const tab = await openTab();
  fc.assert(
    fc.property(fc.string({ maxLength: 8 }), (junk) => {
      tab.edit('work');
      const before = tab.intake();
      tab.go(`#/${ID}?lang=fa${junk}${d}`);
      return tab.power() === '10 kW' || tab.intake() !== before;
    }),
    seeded(100),
  );
});

test.each([
  ['computer', ['localhost', 'app.localhost', '127.0.0.1', '127.8.0.2', '[::1]', '0.0.0.0', '']],
  ['network', ['192.168.1.20', '10.0.0.7', '172.31.0.1', 'workshop', 'bench.local', '[fd00::1]']],
  ['anywhere', ['example.org', '127.example.org', 'localhost.example.org', '172.32.0.1', '[2001:db8::1]']],
])('the reach of a link is %s', (reach, hosts) => {
  expect(hosts.filter((host) => linkReach(host) !== reach)).toEqual([]);
});

const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)';
test.each([
  ['Safari on a Mac', `${MAC} AppleWebKit/605.1.15 Version/16.0 Safari/605.1.15`, 0, false, 'mac'],
  ['Safari on an iPad', `${MAC} AppleWebKit/605.1.15 Version/16.0 Safari/605.1.15`, 5, false, 'tablet'],
  ['the installed app', `${MAC} AppleWebKit/605.1.15 Version/16.0 Safari/605.1.15`, 5, true, undefined],
  [
    'Chrome on an iPhone',
    'Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 CriOS/109.0 Safari/604.1',
    5,
    false,
    'tablet',
  ],
  ['Chrome on a Mac', `${MAC} AppleWebKit/537.36 Chrome/109.0 Safari/537.36`, 0, false, undefined],
  ['Firefox on a Mac', `${MAC} Gecko/20100101 Firefox/115.0`, 0, false, undefined],
])('the seven-day notice for %s', (_, userAgent, maxTouchPoints, installed, device) => {
  expect(expiringStorage({ userAgent, maxTouchPoints }, installed)).toBe(device);
});
