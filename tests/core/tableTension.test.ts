import { expect, test } from 'vitest';
import { tableTension } from '../../src/core/calculators/families/workshop-tension/tableTension';

const look = (section, system, mm, rpm, preferred) =>
  tableTension({ section, system, smallDiameter: mm / 1000, smallSpeed: rpm && rpm / 60, preferred });

// Read from Optibelt's table, and from ContiTech's and Bando's forces as 16 F − Y.
test.each([
  ['SPZ', 'metric', 100, undefined, 'optibelt', 350, 250],
  ['SPZ', 'metric', 125, undefined, 'optibelt', 350, 250],
  ['XPZ', 'metric', 71, undefined, 'optibelt', 250, 200],
  ['SPZ', 'metric', 160, undefined, 'label', 500, 329],
  ['SPZ', 'metric', 160, 2920, 'label', 450, 293],
  ['SPZ', 'metric', 200, undefined, 'bando', 500, 435],
  ['A', 'metric', 100, undefined, 'optibelt', 200, 150],
  ['A', 'inch', 100, undefined, 'label', 469, 305],
  ['A', 'inch', 94, undefined, 'label', 376, 248],
  ['A', 'inch', 100, 950, 'bando', 284, 241],
  ['B', 'inch', 100, undefined, 'bando', 500, 435],
  ['BX', 'inch', 100, undefined, 'label', 492, 329],
  ['Z', 'inch', 63, undefined, 'optibelt', 120, 90],
  ['4L', 'inch', 76.2, undefined, 'bando', 156, 113],
  ['E', 'metric', 600, undefined, 'bando', 3629, 3130],
])('%s (%s) on %d mm at %s rpm takes %s', (section, system, mm, rpm, table, newBelt, runIn) => {
  expect(look(section, system, mm, rpm)).toMatchObject({ table, newBelt, runIn });
});

test('the range spans every table, and a preferred table comes first only if it covers the belt', () => {
  expect(look('A', 'metric', 100).range).toEqual({ newBelt: [200, 469], runIn: [150, 305] });
  expect(look('A', 'metric', 100, undefined, 'bando')).toMatchObject({ maker: 'Bando', least: 184 });
  expect(look('SPZ', 'metric', 160, undefined, 'optibelt').table).toBe('label');
});

test('there is no figure outside all tables', () => {
  const outside = [look('Z', 'metric', 125), look('4L', 'inch', 140), look('AV10', 'metric', 100)];
  expect(outside).toEqual([undefined, undefined, undefined]);
});
