import { q, type Quantity } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { line, linesWith, overridden, type Step } from '../../../worksheet/step';
import { maybe } from '../amounts';
import { wearMarksOf } from '../belt';
import { coverDensity, wearAllowanceMm } from '../beltOrder';
import { designationOf } from '../order';
import type { Solution } from '../solve';
import { allowedSpeedAt, lumpLimitAt, neededSpeedAt, topSpeedAt, WIDTHS } from '../widthAndSpeed';
import { symbolsOf } from './symbols';

/** Shows the picked width after the two narrower ones that would not do, or else the limits at the user's own. */
export function widthSteps({ conveyor }: Solution): Step[] {
  const { given, inputs, overrides, density, speedClass } = conveyor;
  const picked = given.beltWidth === undefined || given.beltSpeed === undefined;
  if (density === undefined || (!picked && topSpeedAt(inputs.beltWidth, speedClass) === undefined)) return [];
  const widths =
    given.beltWidth === undefined
      ? WIDTHS.filter((width) => width <= inputs.beltWidth).slice(-3)
      : [inputs.beltWidth];
  const speed = (value: number | undefined): Quantity | string =>
    value === undefined || value === Infinity ? '–' : q(value, 'velocity');
  const { ratio, listed, largest } = lumpLimitAt(conveyor, inputs.beltWidth);
  const lumps = linesWith({
    a: q(largest, 'length'),
    a_0: maybe(listed, 'length'),
    B: q(inputs.beltWidth, 'length'),
    n: ratio,
  });
  return [
    {
      name: say('groups.size'),
      mark: overrides.speedClass ? 'yours' : 'estimate',
      text: say(picked ? 'steps.picked' : 'steps.ownPair', { speedClass }),
      lookup: {
        table: 'conveyor-components',
        head: [
          say('fields.beltWidth'),
          say('results.largestLump'),
          say('pairs.needed'),
          say('results.topSpeed'),
        ],
        rows: widths.map((width) => [
          q(width, 'length'),
          q(lumpLimitAt(conveyor, width).largest, 'length'),
          speed(neededSpeedAt(conveyor, width)),
          speed(picked ? allowedSpeedAt(conveyor, width) : topSpeedAt(width, speedClass)),
        ]),
      },
      lines: [
        ...lumps(listed === undefined ? 'a = B/n' : 'a = min(a_0, B/n)', 'B'),
        line('v', { v: q(inputs.beltSpeed, 'velocity') }),
      ],
    },
  ];
}

export function orderSteps(solution: Solution): Step[] {
  const { conveyor, belt, parts } = solution;
  if (!parts) return [];
  const { inputs, overrides } = conveyor;
  const { order } = parts;
  const { carcass } = order;
  const lines = linesWith({
    ...symbolsOf(solution),
    t_c: q(carcass.thickness, 'mm'),
    c_1: q(order.topCover, 'mm'),
    c_2: q(order.bottomCover, 'mm'),
    t_b: q(order.thickness, 'mm'),
    W_c: q(carcass.areaMass * inputs.beltWidth, 'linearMass'),
    ρ_c: q(coverDensity(carcass.kind), 'density'),
    W: q(order.mass, 'linearMass'),
    L_p: q(parts.wrapped, 'distance'),
    L_u: q(parts.stored, 'distance'),
    L_b: q(parts.beltLength, 'distance'),
  });
  const marks = wearMarksOf(conveyor, belt.loopTime);
  const named = [
    'steps.feed',
    'steps.loopTime',
    'fields.lumpSize',
    'fields.density',
    'fields.abrasive',
  ] as const;
  const length = say('results.beltLength');
  return [
    {
      name: say('results.coverScore'),
      mark:
        (overrides.coverScore ?? overrides.topCover ?? overrides.bottomCover) === undefined
          ? 'estimate'
          : 'yours',
      text: say('steps.covers', {
        score: order.coverScore,
        extra: q(wearAllowanceMm(order.coverScore) / 1000, 'mm'),
      }),
      lookup: overrides.coverScore
        ? undefined
        : { table: 'conveyor-components', head: named.map((key) => say(key)), rows: [marks] },
      lines: lines('c_1', 'c_2'),
    },
    {
      name: say('results.beltOrder'),
      text: say(solution.weighed ? 'steps.order' : 'steps.orderUnweighed', {
        belt: designationOf(order, inputs.beltWidth),
      }),
      lines: lines('t_b = t_c + c_1 + c_2', 'W = W_c + B*ρ_c*(c_1 + c_2)'),
    },
    overrides.beltLength === undefined
      ? {
          name: length,
          mark: 'estimate',
          text: say('steps.beltLength'),
          lines: lines('L_b = 2*L + L_p + L_u'),
        }
      : overridden(length, 'L_b', q(parts.beltLength, 'distance')),
  ];
}
