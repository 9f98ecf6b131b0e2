import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import type { Pulley } from '../families/v-belt/method';
import { formulaSteps } from '../families/v-belt/ratingSteps';
import { vBeltSteps } from '../families/v-belt/steps';
import { symbolsOf } from '../families/v-belt/symbols';
import { say } from '../../worksheet/message';
import { linesWith, type Step, type Symbols } from '../../worksheet/step';
import { shigleySteps } from './shigley/steps';
import type { Solution } from './solve';

const TABLE = 'inch-v-belts';

const grooveHeights = ({ datum, pitch, outside }: Pulley): Symbols => ({
  h_d: q((outside - datum) / 2, 'length'),
  a_p: q(same(outside, pitch) ? 0 : (outside - pitch) / 2, 'length'),
});

function pulleySteps(solution: Solution): Step[] {
  const { small, large, section } = solution.drive;
  const linesFor = (pulley: Pulley): ReturnType<typeof linesWith> =>
    linesWith({
      ...symbolsOf(solution),
      ...grooveHeights(pulley),
      d: q(small.datum, 'length'),
      D: q(large.datum, 'length'),
      D_0: q(solution.job.wantedRatio * small.pitch - pulley.pitch + pulley.datum, 'length'),
    });
  const { h_d = 0, a_p = 0 } = grooveHeights(small);
  const { largeDiameter, largeSize } = solution.inputs;
  const rounded = !largeDiameter && largeSize === 'rounded';
  const largeLines =
    largeDiameter || rounded
      ? [...(rounded ? ['D_0 = i_0*d_p - 2*h_d + 2*a_p', 'D'] : []), 'D_p = D + 2*h_d - 2*a_p']
      : ['D_p = i_0*d_p', 'D = D_p - 2*h_d + 2*a_p'];
  return [
    {
      name: say('results.smallPitchDiameter'),
      lookup: {
        table: TABLE,
        head: [say('results.section'), say('steps.aboveDatum'), say('steps.abovePitch')],
        rows: [[section.name, h_d, a_p]],
      },
      lines: linesFor(small)('d_p = d + 2*h_d - 2*a_p'),
    },
    {
      name: say('steps.largePulley'),
      text: rounded ? say('steps.roundedPulley') : undefined,
      lines: linesFor(large)(...largeLines, 'i = D_p/d_p'),
    },
  ];
}

/** Sheaves for 3V to 8V come in stock outside diameters, and the pitch line lies a little below the rim. */
function sheaveSteps(solution: Solution): Step[] {
  const { small, large, section } = solution.drive;
  const offset = small.outside - small.pitch;
  const a_p = q(offset / 2, 'length');
  const lines = linesWith({
    ...symbolsOf(solution),
    a_p,
    d: q(small.outside, 'length'),
    D: q(large.outside, 'length'),
    D_0: q(solution.job.wantedRatio * small.pitch + offset, 'length'),
  });
  const given = solution.inputs.largeDiameter !== undefined;
  return [
    {
      name: say('results.smallPitchDiameter'),
      text: say('steps.byOutside'),
      lookup: {
        table: section.table,
        head: [say('results.section'), say('steps.abovePitch')],
        rows: [[section.name, a_p]],
      },
      lines: lines('d_p = d - 2*a_p'),
    },
    {
      name: say('steps.largePulley'),
      text: given ? undefined : say('steps.nearestSheave'),
      lines: lines(...(given ? [] : ['D_0 = i_0*d_p + 2*a_p', 'D']), 'D_p = D - 2*a_p', 'i = D_p/d_p'),
    },
  ];
}

export function steps(solution: Solution): Step[] {
  const { drive, inputs, shigley } = solution;
  if (shigley) return shigleySteps(solution, shigley);
  const isCourseExample =
    drive.section.name === 'A' &&
    same(drive.small.datum, toSi(3, 'in')) &&
    same(drive.smallSpeed, toSi(1400, 'rpm')) &&
    same(drive.ratio, 1.75);
  return vBeltSteps(solution, {
    pitchSymbol: 'd_p',
    pulleys: drive.section.byOutside ? sheaveSteps(solution) : pulleySteps(solution),
    rating:
      drive.rating && 'band' in drive.rating
        ? formulaSteps(drive, drive.rating, isCourseExample ? say('course.rating') : undefined)
        : [],
    lengthAxis: { symbol: 'N', head: say('fields.designation') },
    course: {
      section: isCourseExample ? say('course.section') : undefined,
      trial: isCourseExample && inputs.lengthBasis === 'datum' ? say('course.pitch') : undefined,
      belt: drive.belt.name === 'A75' ? say('course.length') : undefined,
      centres: isCourseExample && drive.belt.name === 'A75' ? say('course.centres') : undefined,
    },
  });
}
