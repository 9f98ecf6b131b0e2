import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import type { Pulley } from '../families/v-belt/method';
import { vBeltSteps } from '../families/v-belt/steps';
import { symbolsOf } from '../families/v-belt/symbols';
import { say } from '../../worksheet/message';
import { empirical, linesWith, type Step, type Symbols } from '../../worksheet/step';
import { ratioBand, type InchRating } from '../families/sections/inchRating';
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

function ratingSteps({ drive }: Solution, rating: InchRating, isCourseExample: boolean): Step[] {
  const { from, factor } = ratioBand(drive.ratio);
  const [k_1, k_2, k_3, k_4] = rating.constants;
  const symbols = {
    k_1,
    k_2,
    k_3,
    k_4,
    n: fromSi(drive.smallSpeed, 'rpm'),
    d_p: rating.p,
    r: rating.r,
    u: rating.x,
    k: rating.bracket,
    K_SR: factor,
    P_i: rating.addition,
    P_b: q(rating.power, 'hp'),
  };
  return [
    {
      name: say('results.speedRatioFactor'),
      lookup: {
        table: TABLE,
        head: [say('steps.fromRatio'), say('results.speedRatioFactor')],
        rows: [[from, factor]],
      },
      lines: linesWith(symbols)('K_SR'),
    },
    {
      name: say('results.basicRating'),
      text: say('steps.ratingUnits'),
      lookup: { table: TABLE, head: ['k₁', 'k₂', 'k₃', 'k₄'], rows: [rating.constants] },
      lines: [
        ...linesWith(symbols)(
          'r = n/1000',
          'u = d_p*r',
          'k = k_1 - k_2/d_p - k_3*u^2 - k_4*log10(u)',
          'P_i = k_2*r*(1 - 1/K_SR)',
        ),
        empirical('P_b = u*k + P_i', symbols),
      ],
      course: isCourseExample ? say('course.rating') : undefined,
    },
  ];
}

export function steps(solution: Solution): Step[] {
  const { drive, inputs } = solution;
  const isCourseExample =
    drive.section.name === 'A' &&
    same(drive.small.datum, toSi(3, 'in')) &&
    same(drive.smallSpeed, toSi(1400, 'rpm')) &&
    same(drive.ratio, 1.75);
  return vBeltSteps(solution, {
    table: TABLE,
    pitchSymbol: 'd_p',
    pulleys: pulleySteps(solution),
    rating: drive.rating ? ratingSteps(solution, drive.rating, isCourseExample) : [],
    lengthAxis: { symbol: 'N', head: say('fields.designation') },
    course: {
      section: isCourseExample ? say('course.section') : undefined,
      trial: isCourseExample && inputs.lengthBasis === 'datum' ? say('course.pitch') : undefined,
      belt: drive.belt.name === 'A75' ? say('course.length') : undefined,
      centres: isCourseExample && drive.belt.name === 'A75' ? say('course.centres') : undefined,
    },
  });
}
