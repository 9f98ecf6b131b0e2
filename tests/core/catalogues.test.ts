import { describe, expect, test } from 'vitest';
import { CATALOGUES } from '../../src/core/catalogues';
import { evaluate } from '../../src/core/design/evaluate';
import { lengthsFor, pairsFor } from '../../src/core/search/candidates';
import { edited } from '../../src/core/search/edit';
import { searchDrives } from '../../src/core/search/search';

const DUTY = { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '480 rpm', centreDistance: '500 mm' };
/** With no wanted speed, that of the pulleys stands in. */
const FLAT = {
  ...DUTY,
  drivenSpeed: null,
  material: 'leather',
  driverDiameter: '150 mm',
  drivenDiameter: '450 mm',
};

test('each small wheel is paired with the large ones on either side of the ratio, within the speed error', () => {
  const [sizes, limits] = [[20, 30, 58, 62, 90, 100], { maxSpeedError: 0.05 }];
  expect(pairsFor({ ratio: 3, limits }, sizes).join(' ')).toBe('20,58 20,62 30,90');
  expect(pairsFor({ ratio: 1 / 3, limits }, sizes).join(' ')).toBe('58,20 62,20 90,30');
});

test('the stock lengths on either side of each distance are tried, if the wheels clear each other', () => {
  // 2 × 0.5 + π × 0.1 = 1.314 m
  expect(lengthsFor({ distances: [0.5, 0.05] }, 0.1, 0.1, [0.4, 1.2, 1.3, 1.4, 1.5])).toEqual([1.3, 1.4]);
});

describe.each([...CATALOGUES])('%s', (calculator, catalogue) => {
  const design = { format: 1, calculator, inputs: calculator === 'flat-belt' ? FLAT : DUTY };

  test('every drive found, adopted, is that drive and passes its checks', () => {
    const { rows } = searchDrives(catalogue, design);
    expect(rows.length).toBeGreaterThan(1);
    const adopted = rows.map((row) => evaluate(catalogue.calculator, edited(design, row.edit)));
    expect(adopted.map((solved) => [catalogue.present(solved).id, solved.verdict])).toEqual(
      rows.map(({ id }) => [id, 'passes']),
    );
  });

  test('a pulley limit that nothing meets is loosened until something does', () => {
    const search = { maxPulley: '20 mm' };
    const { rows, loosenings } = searchDrives(catalogue, { ...design, search });
    expect([rows, loosenings.map((each) => Object.keys(each.search))]).toEqual([[], [['maxPulley']]]);
    expect(searchDrives(catalogue, { ...design, search: loosenings[0].search }).rows).not.toEqual([]);
  });
});

test('no flat belt is offered that is wider than its small pulley', () => {
  const { rows } = searchDrives(CATALOGUES.get('flat-belt'), {
    format: 1,
    calculator: 'flat-belt',
    inputs: FLAT,
  });
  expect(Math.max(...rows.map(({ width, smallDiameter }) => width / smallDiameter))).toBeLessThanOrEqual(1);
});
