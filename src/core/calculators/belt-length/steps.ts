import { loopLines } from '../../geometry/loopLines';
import { lengthStep, wrapStep } from '../../geometry/pairSteps';
import type { Loop } from '../../geometry/twoPulleys';
import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { line, linesWith, type Lookup, type Step } from '../../worksheet/step';
import { differenceOf } from './answer';
import { approximateLength, type Pulleys, type Stock } from './drive';
import type { Reading } from './marking';
import type { Solution } from './solve';

function readingStep(reading: Reading, ownAllowance: boolean): Step {
  const { name, section, basis, stated, inside, datum, insideToDatum } = reading;
  const lines = linesWith({
    L_i: q(inside ?? stated, 'length'),
    L_d: q(datum ?? stated, 'length'),
    L_a: q(stated, 'length'),
    Δ: insideToDatum && q(insideToDatum, 'length'),
  });
  const step = {
    name: say('steps.reading', { belt: name }),
    text: say(`steps.stated.${basis}`, {
      section: section.name,
      length: q(stated, reading.system === 'inch' ? 'in' : 'mm'),
    }),
  };
  if (!inside || !datum || !insideToDatum) {
    return { ...step, lines: lines({ inside: 'L_i', datum: 'L_d', outside: 'L_a' }[basis]) };
  }
  const fromInside = basis === 'inside' && same(inside, stated);
  const lookup: Lookup = {
    table: 'inch-v-belts',
    head: [say('results.section'), say('results.insideToDatum')],
    rows: [[section.name, q(insideToDatum, 'length')]],
  };
  return {
    ...step,
    ...(basis === 'inside' && !fromInside && { text: say('notes.long-inch-belt') }),
    ...(ownAllowance ? { mark: 'yours' } : { lookup }),
    lines: fromInside ? lines('L_i', 'L_d = L_i + Δ') : lines('L_d', 'L_i = L_d - Δ'),
  };
}

function markingSteps({ readings, marked, overrides }: Solution): Step[] {
  const steps = readings.map((reading) => readingStep(reading, overrides.insideToDatum !== undefined));
  if (!marked?.equivalent) return steps;
  const { belt, difference } = marked.equivalent;
  const name = say('results.equivalent');
  return [
    ...steps,
    {
      name,
      text: say('steps.equivalent', { belt: belt.name, difference: differenceOf(difference) }),
      lookup: {
        table: `${belt.system}-v-belts`,
        head: [name, say('results.datumLength')],
        rows: [[belt.name, q(belt.length, 'length')]],
      },
    },
  ];
}

function offsetStep({ inputs, section }: Solution, { entered, offset }: Pulleys, loop: Loop): Step {
  const c = q(offset, 'length');
  const lines = linesWith({
    c,
    d_o: q(Math.min(...entered), 'length'),
    D_o: q(Math.max(...entered), 'length'),
    d: q(loop.small, 'length'),
    D: q(loop.large, 'length'),
  });
  return {
    name: say('steps.datumDiameters'),
    text: say('steps.offset'),
    lookup:
      section && inputs.pitchOffset === undefined
        ? {
            table: 'metric-v-belts',
            head: [say('results.section'), say('results.pitchOffset')],
            rows: [[section.name, c]],
          }
        : undefined,
    lines: lines('d = d_o - 2*c', 'D = D_o - 2*c'),
    course: loop.layout === 'crossed' ? say('course.crossedV') : undefined,
  };
}

function loopSteps({ inputs }: Solution, loop: Loop): Step[] {
  const open = loop.layout === 'open';
  const approximate = approximateLength(loop);
  const symbols = {
    d: q(loop.small, 'length'),
    D: q(loop.large, 'length'),
    C: q(loop.centreDistance, 'length'),
    L: q(loop.length, 'length'),
    L_h: q(approximate, 'length'),
    δ: q(approximate / loop.length - 1, 'share'),
    s: q(inputs.jointOverlap ?? 0, 'length'),
    L_c: q(loop.length + (inputs.jointOverlap ?? 0), 'length'),
  };
  const lines = linesWith(symbols);
  const isCourseExample =
    !open &&
    same(loop.large, 0.2) &&
    same(loop.centreDistance, 0.5) &&
    [0.14, 0.15].some((size) => same(loop.small, size));
  const distance: Step = {
    name: say('results.centreDistance'),
    text: say(open ? 'steps.centres' : 'steps.crossedCentres'),
    lines: [...(open ? loopLines(loop).handDistance : []), line('C', symbols)],
  };
  const cut: Step = { name: say('results.cutLength'), lines: lines('L_c = L + s') };
  return [
    ...(inputs.centreDistance === undefined ? [distance] : []),
    wrapStep(loop),
    { ...lengthStep(loop), course: isCourseExample ? say('course.crossedExample') : undefined },
    {
      name: say('results.approximateLength'),
      text: say('steps.shopFormula'),
      lines: lines(`L_h = 2*C + π*(D + d)/2 + (D ${open ? '-' : '+'} d)^2/(4*C)`, 'δ = (L_h - L)/L'),
    },
    ...(inputs.jointOverlap === undefined ? [] : [cut]),
  ];
}

const stockStep = ({ nearest, listed }: Stock): Step => ({
  name: say('groups.stock'),
  text: say('steps.stock', { belt: nearest.name }),
  lookup: {
    table: `${nearest.system}-v-belts`,
    head: [say('steps.belt'), say('results.datumLength'), say('results.centreDistance')],
    rows: listed.map((belt) => [belt.name, q(belt.length, 'length'), q(belt.centreDistance, 'length')]),
  },
});

export function steps(solution: Solution): Step[] {
  const { pulleys, loop, stock } = solution;
  return [
    ...markingSteps(solution),
    ...(loop && pulleys?.offset ? [offsetStep(solution, pulleys, loop)] : []),
    ...(loop ? loopSteps(solution, loop) : []),
    ...(stock ? [stockStep(stock)] : []),
  ];
}
