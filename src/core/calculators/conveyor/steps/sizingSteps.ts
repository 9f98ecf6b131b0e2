import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { say } from '../../../worksheet/message';
import { interpolated, linesWith, overridden, type Axis, type Step } from '../../../worksheet/step';
import { maybe, tension } from '../amounts';
import { EDGE_MARGIN, hasFixedMargin, WIDE_MARGIN } from '../capacity';
import type { Solution } from '../solve';
import { courseNote } from './course';
import { symbolsOf } from './symbols';

function takeUpSteps(solution: Solution): Step[] {
  const { conveyor, takeUp } = solution;
  const { inputs } = conveyor;
  const { counterweight, restTension, lookup, column } = takeUp;
  const lines = linesWith({
    ...symbolsOf(solution),
    m: maybe(counterweight, 'mass'),
    W_f: tension(inputs.takeUpFriction),
    W_p: tension(inputs.takeUpWeight),
    R: inputs.takeUpAdvantage,
    T_0: maybe(restTension, 'largeForce'),
    s: maybe(takeUp.travel, 'distance'),
    p: maybe(lookup && toSi(lookup.y, '%'), 'share'),
  });
  const steps: Step[] = [];
  if (counterweight !== undefined) {
    steps.push({
      name: say('results.counterweight'),
      lines: lines('m = (2*T_u + W_f - W_p)/(R*g)'),
      course: courseNote(solution, 'takeUpWeight'),
    });
  }
  if (restTension !== undefined) {
    steps.push({ name: say('results.restTension'), text: say('steps.restTension'), lines: lines('T_0') });
  }
  if (!lookup) return steps;
  const manual = column === 'manual';
  const travel: Axis = manual
    ? { symbol: 's', as: 'distance', scale: 0.01 }
    : { symbol: 'p', as: 'share', scale: 0.01 };
  const read = interpolated(
    'conveyors',
    [say('results.conveyorLength'), say(`travel.${column}`)],
    lookup,
    { symbol: 'L', as: 'distance' },
    travel,
  );
  return [
    ...steps,
    {
      name: say('results.takeUpTravel'),
      lookup: read.lookup,
      lines: [...read.lines, ...(manual ? [] : lines('s = p*L'))],
    },
  ];
}

function beltSteps(solution: Solution): Step[] {
  const { conveyor, belt } = solution;
  const { inputs, overrides } = conveyor;
  const name = say('results.safetyFactor');
  const lines = linesWith({
    ...symbolsOf(solution),
    t_L: q(belt.loopTime, 'min'),
    S_f: belt.safetyFactor,
    S_0: belt.listedFactor,
    S_min: belt.leastFactor,
    k: q(belt.requiredStrength, 'forcePerWidth'),
    k_p: maybe(belt.requiredPlyStrength, 'forcePerWidth'),
    n: belt.plies,
    T_n: maybe(inputs.plyRating, 'forcePerWidth'),
    T_r: maybe(belt.ratedTension, 'largeForce'),
  });
  const listed: Step = {
    name,
    text: belt.leastFactor === undefined ? undefined : say('steps.leastFactor', { least: belt.leastFactor }),
    lookup: {
      table: 'conveyors',
      head: [
        say('fields.carcass'),
        say('steps.loopTime'),
        say('fields.abrasive'),
        say('fields.lumpSize'),
        name,
      ],
      rows: [
        [
          say(`options.carcass.${inputs.carcass}`),
          q(belt.loopTime, 'min'),
          say(conveyor.abrasive ? 'form.yes' : 'form.no'),
          q(inputs.lumpSize ?? 0, 'length'),
          belt.listedFactor,
        ],
      ],
    },
    lines: lines('t_L = 2*L/v', belt.leastFactor === undefined ? 'S_f' : 'S_f = max(S_0, S_min)'),
  };
  return [
    {
      ...(overrides.safetyFactor === undefined ? listed : overridden(name, 'S_f', belt.safetyFactor)),
      course: courseNote(solution, 'safetyFactor'),
    },
    {
      name: say('results.requiredStrength'),
      text:
        belt.beltRating === undefined
          ? undefined
          : say('steps.beltRating', { rating: q(belt.beltRating, 'N/mm') }),
      lines: lines('k = S_f*T_max/B', ...(belt.plies ? ['k_p = k/n'] : [])),
    },
    ...(belt.ratedTension ? [{ name: say('steps.ratedTension'), lines: lines('T_r = B*T_n*n') }] : []),
  ];
}

function capacitySteps(solution: Solution): Step[] {
  const { conveyor, capacity } = solution;
  if (!capacity) return [];
  const { section, incline, maxCapacity } = capacity;
  const wide = hasFixedMargin(conveyor, conveyor.inputs.beltWidth);
  const lines = linesWith({
    ...symbolsOf(solution),
    e: q(wide ? WIDE_MARGIN : EDGE_MARGIN, 'length'),
    b: q(section.covered, 'length'),
    r: q(section.flat, 'length'),
    x: q(section.top, 'length'),
    λ: q(conveyor.inputs.troughAngle, 'angle'),
    β: q(conveyor.surchargeAngle, 'angle'),
    A: q(section.area, 'largeArea'),
    k: incline?.y,
    ρ: maybe(conveyor.density, 'density'),
    Q_max: maybe(maxCapacity, 'massFlow'),
  });
  const area: Step = {
    name: say('results.loadArea'),
    text: say('steps.loadArea'),
    lines: lines(
      wide ? 'b = B - e' : 'b = 0.9*B - e',
      'x = r + (b - r)*cos(λ)',
      'A = 0.25*(r + x)*(b - r)*sin(λ) + x^2*tan(β)/6',
    ),
    figure: 'crossSection',
  };
  if (!incline) return [area];
  const name = say('results.inclineFactor');
  const angle: Axis = { symbol: 'α', as: 'angle', scale: toSi(1, 'deg') };
  const factor = {
    name,
    ...interpolated('conveyors', [say('checks.too-steep'), name], incline, angle, { symbol: 'k' }),
  };
  if (maxCapacity === undefined) return [area, factor];
  return [
    area,
    factor,
    {
      name: say('results.maxCapacity'),
      lines: lines('Q_max = A*k*ρ*v'),
      course: courseNote(solution, 'capacity'),
    },
  ];
}

export const sizingSteps = (solution: Solution): Step[] => [
  ...beltSteps(solution),
  ...takeUpSteps(solution),
  ...capacitySteps(solution),
];
