import { loopLines } from '../../geometry/loopLines';
import { lengthStep, wrapStep } from '../../geometry/pairSteps';
import { approximateLength, type Loop } from '../../geometry/twoPulleys';
import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { line, linesWith, type Step } from '../../worksheet/step';
import { lengthsStep, offsetLines } from '../families/markings/steps';
import type { Pulleys } from '../families/markings/pulleys';
import { differenceOf } from '../families/markings/wording';
import type { Stock } from './drive';
import type { Solution } from './solve';

/** A smaller error of the shop formula is a row of zeros, from lengths that need ten digits to differ. */
const LEAST_ERROR_SHOWN = 0.001;

function markingSteps({ readings, marked }: Solution): Step[] {
  const steps = readings.map((reading) => lengthsStep(reading, reading.section.name, reading.table));
  if (!marked?.equivalent) return steps;
  const { belt, difference } = marked.equivalent;
  const name = say('results.equivalent');
  return [
    ...steps,
    {
      name,
      text: say('steps.equivalent', { belt: belt.name, difference: differenceOf(difference) }),
      lookup: {
        table: belt.system === 'inch' ? 'stock-lengths' : 'metric-v-belts',
        head: [name, say('results.datumLength')],
        rows: [[belt.name, q(belt.length, 'length')]],
      },
    },
  ];
}

function offsetStep({ inputs, section }: Solution, pulleys: Pulleys, loop: Loop): Step {
  const c = q(pulleys.offset, 'length');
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
    lines: offsetLines(pulleys),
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
  const isClose = 1 - approximate / loop.length < LEAST_ERROR_SHOWN;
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
      text: isClose
        ? say('steps.shopFormulaClose', { limit: q(LEAST_ERROR_SHOWN, 'share') })
        : say('steps.shopFormula'),
      lines: lines(
        `L_h = 2*C + π*(D + d)/2 + (D ${open ? '-' : '+'} d)^2/(4*C)`,
        ...(isClose ? [] : ['δ = (L_h - L)/L']),
      ),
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
