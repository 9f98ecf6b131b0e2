import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { at } from '../../tables/lookup';
import { formulaSteps, LENGTH_IN_MM } from '../families/v-belt/ratingSteps';
import { vBeltSteps } from '../families/v-belt/steps';
import { symbolsOf } from '../families/v-belt/symbols';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { interpolationLine, line, linesWith, type Axis, type Step } from '../../worksheet/step';
import type { MetricRating } from '../families/sections/metricRating';
import type { Solution } from './solve';

const TABLE = 'metric-v-belts';
const SPEED: Axis = { symbol: 'n', as: 'rotation', scale: toSi(1, 'rpm') };
const DIAMETER: Axis = { symbol: 'd', as: 'length', scale: toSi(1, 'mm') };
const power = (symbol: string): Axis => ({ symbol, as: 'power', scale: toSi(1, 'kW') });

function ratingSteps(solution: Solution, rating: MetricRating): Step[] {
  const { rows, acrossRows } = rating;
  const { x1, x2 } = at(rows, 0).alongSpeed;
  const columns = x1 === x2 ? 1 : 2;
  const speed = rating.aboveTable ? { ...SPEED, symbol: 'n_t' } : SPEED;
  const symbols = {
    ...symbolsOf(solution),
    n: q(solution.drive.smallSpeed, 'rotation'),
    n_t: q(toSi(rating.tableSpeed, 'rpm'), 'rotation'),
    d_t: q(toSi(acrossRows.x, 'mm'), 'length'),
    n_0: q(toSi(1000, 'rpm'), 'rotation'),
    P_0: q(toSi(acrossRows.y, 'kW'), 'power'),
    P_i: q(toSi(rating.per1000Rpm, 'kW'), 'power'),
  };
  const readings = rows.map(({ alongSpeed }, index) =>
    interpolationLine(alongSpeed, speed, power(rows.length === 1 ? 'P_0' : `P_${index + 1}`)),
  );
  return [
    {
      name: say('steps.tableRating'),
      text: rating.aboveTable ? say('notes.above-the-table') : undefined,
      mark: rating.estimate ? 'estimate' : undefined,
      lookup: {
        table: TABLE,
        head: [
          say('steps.diameter'),
          ...[x1, x2].slice(0, columns).map((rpm) => q(toSi(rpm, 'rpm'), 'rotation')),
        ],
        rows: rows.map(({ diameter, alongSpeed: { y1, y2 } }) => [
          q(toSi(diameter, 'mm'), 'length'),
          ...[y1, y2].slice(0, columns).map((kW) => q(toSi(kW, 'kW'), 'power')),
        ]),
      },
      lines: [
        ...(rating.aboveTable ? [line('n_t = n*d/d_t', symbols)] : []),
        ...readings,
        ...(rows.length > 1 ? [interpolationLine(acrossRows, DIAMETER, power('P_0'))] : []),
      ],
      course:
        solution.drive.section.name === 'SPZ' &&
        rows.some(({ diameter }) => diameter === 160) &&
        [x1, x2].includes(2800)
          ? say('course.rating')
          : undefined,
    },
    {
      name: say('results.basicRating'),
      lookup: {
        table: TABLE,
        head: [say('steps.fromRatio'), say('steps.addition')],
        rows: [[rating.fromRatio, symbols.P_i]],
      },
      lines: [line('P_b = P_0 + P_i*n/n_0', symbols)],
    },
  ];
}

export function steps(solution: Solution): Step[] {
  const { drive, job, inputs } = solution;
  const lines = linesWith({ ...symbolsOf(solution), D_0: q(drive.small.datum * job.wantedRatio, 'length') });
  const { rating } = drive;
  const isCourseExample =
    !drive.section.maker &&
    same(inputs.centreDistance ?? 0, 0.54) &&
    same(drive.small.datum, 0.16) &&
    same(drive.large.datum, 0.25);
  const inExample = (key: TextKey): Message | undefined => (isCourseExample ? say(key) : undefined);
  return vBeltSteps(solution, {
    pitchSymbol: 'd',
    pulleys: [
      {
        name: say('steps.largePulley'),
        text: inputs.largeDiameter ? undefined : say('steps.nearestPulley'),
        lines: lines(...(inputs.drivenSpeed ? ['D_0 = i_0*d'] : []), 'D', 'i = D/d'),
      },
    ],
    rating: !rating ? [] : 'rows' in rating ? ratingSteps(solution, rating) : formulaSteps(drive, rating),
    lengthAxis: LENGTH_IN_MM,
    course: {
      trial: inExample('course.trialLength'),
      arc: inExample('course.arcFactor'),
      count: inExample('course.beltCount'),
      pulls: inExample('course.slackPull'),
    },
  });
}
