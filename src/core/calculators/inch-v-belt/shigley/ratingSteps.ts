import { q } from '../../../quantity/quantity';
import { fromSi, toSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import {
  interpolated,
  interpolationLine,
  linesWith,
  overridden,
  type Axis,
  type Step,
  type Symbols,
} from '../../../worksheet/step';
import type { Solution } from '../solve';
import type { TableRating } from './rating';

const table = 'shigley-v-belts';
const SPEED: Axis = { symbol: 'V', as: 'velocity', scale: toSi(1, 'ft/min') };
const DIAMETER: Axis = { symbol: 'd', as: 'length', scale: toSi(1, 'in') };
const power = (symbol: string): Axis => ({ symbol, as: 'power', scale: toSi(1, 'hp') });

function tableStep({ rows, across, estimate }: TableRating, pitch: number): Step {
  const { x1, x2 } = at(rows, 0).reading;
  const columns = x1 === x2 ? 1 : 2;
  const pastLastRow = fromSi(pitch, 'in') > across.x + 1e-9;
  const single = rows.length === 1;
  return {
    name: say('results.basicRating'),
    text: say(pastLastRow ? 'steps.lastRow' : single ? 'steps.oneRow' : 'steps.twoRows'),
    mark: estimate ? 'estimate' : undefined,
    figure: 'rating-table',
    lookup: {
      table,
      head: [
        say('steps.pitchDiameter'),
        ...[x1, x2].slice(0, columns).map((speed) => q(toSi(speed, 'ft/min'), 'velocity')),
      ],
      rows: rows.map(({ diameter, reading: { y1, y2 } }) => [
        q(toSi(diameter, 'in'), 'length'),
        ...[y1, y2].slice(0, columns).map((hp) => q(toSi(hp, 'hp'), 'power')),
      ]),
    },
    lines: [
      ...rows.map(({ reading }, index) =>
        interpolationLine(reading, SPEED, power(single ? 'H_tab' : `H_${index + 1}`)),
      ),
      ...(single ? [] : [interpolationLine(across, DIAMETER, power('H_tab'))]),
    ],
  };
}

function arcStep({ drive, overrides }: Solution, symbols: Symbols): Step {
  const name = say('results.arcFactor');
  if (overrides.arcFactor) return overridden(name, 'K_1', drive.arcFactor);
  if (drive.arcLookup) {
    const read = interpolated(
      table,
      ['(D − d)/C', name],
      drive.arcLookup,
      { symbol: 'x' },
      { symbol: 'K_1' },
    );
    return { name, lookup: read.lookup, lines: [...linesWith(symbols)('x = (D - d)/C'), ...read.lines] };
  }
  const θ = fromSi(drive.loop.smallWrap, 'deg');
  return {
    name,
    text: say('steps.arcFormula'),
    lines: linesWith({ ...symbols, θ })('θ', 'K_1 = 0.143543 + 0.007468*θ - 0.000015052*θ^2'),
  };
}

function lengthFactorStep({ drive: { section, belt, lengthLookup, lengthFactor } }: Solution): Step {
  const name = say('results.lengthFactor');
  if (!lengthLookup) return overridden(name, 'K_2', lengthFactor);
  return {
    name,
    text: section.narrow ? say('steps.narrowLengthFactor') : undefined,
    lookup: {
      table: section.narrow ? section.table : table,
      head: [say('results.belt'), name],
      rows: [[belt.name, lengthFactor]],
    },
    lines: linesWith({ K_2: lengthFactor })('K_2'),
  };
}

/** The power that one belt may carry. Shigley, eq. 17-17, with tables 17-12 to 17-14. */
export function ratingSteps(solution: Solution, symbols: Symbols): Step[] {
  const { rating, unrated, basicRating, small } = solution.drive;
  if (unrated) return [];
  return [
    rating && 'rows' in rating
      ? tableStep(rating, small.pitch)
      : overridden(say('results.basicRating'), 'H_tab', q(basicRating, 'power')),
    arcStep(solution, symbols),
    lengthFactorStep(solution),
    { name: say('steps.allowablePower'), lines: linesWith(symbols)('H_a = K_1*K_2*H_tab') },
  ];
}
