import { q } from '../../../quantity/quantity';
import { at, type Interpolation } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { interpolationLine, line, type Axis, type FormulaLine, type Step } from '../../../worksheet/step';
import type { Flexure } from '../flexure';
import type { Solution } from '../solve';

const SLOPE: Axis = { symbol: 's', as: 'share', scale: 0.01 };
const MASS: Axis = { symbol: 'W', as: 'linearMass' };
const LENGTH: Axis = { symbol: 'L', as: 'distance' };

/** Only the readings that fall between two cells need a line. The last of them is K_y. */
function readingLines({ blocks, byLength, factor }: Flexure): FormulaLine[] {
  const readings: [Interpolation, Axis][] = [
    ...blocks.flatMap(({ rows, byMass }): [Interpolation, Axis][] => [
      ...rows.map(({ bySlope }): [Interpolation, Axis] => [bySlope, SLOPE]),
      [byMass, MASS],
    ]),
    [byLength, LENGTH],
  ];
  const worked = readings.filter(([{ x1, x2 }]) => x1 !== x2);
  const lines = worked.map(([found, axis], index) =>
    interpolationLine(found, axis, { symbol: index === worked.length - 1 ? 'K_y' : `k_${index + 1}` }),
  );
  return lines.length > 0 && at(worked, -1)[0].y === factor
    ? lines
    : [...lines, line('K_y', { K_y: factor })];
}

/** K_y of the first flight, loaded. */
export function flexureStep({ conveyor }: Solution, flexure: Flexure): Step {
  const { inputs, profile, beltMass, loadMass } = conveyor;
  const { x1, x2 } = at(at(flexure.blocks, 0).rows, 0).bySlope;
  const columns = x1 === x2 ? 1 : 2;
  return {
    name: say('results.flexureFactor'),
    text: say(inputs.method === 'cema-classic' ? 'steps.flexureClassic' : 'steps.flexure', {
      mass: q(beltMass + loadMass, 'linearMass'),
      slope: q(Math.max(0, at(profile.flights, 0).slope), 'share'),
    }),
    lookup: {
      table: 'conveyors',
      head: [
        say('steps.lengthUpTo'),
        say('steps.beltAndLoad'),
        ...[x1, x2]
          .slice(0, columns)
          .map((percent) => say('steps.atSlope', { slope: q(percent / 100, 'share') })),
      ],
      rows: flexure.blocks.flatMap(({ upToLength, rows }) =>
        rows.map(({ mass, bySlope: { y1, y2 } }) => [
          q(upToLength, 'distance'),
          q(mass, 'linearMass'),
          ...[y1, y2].slice(0, columns),
        ]),
      ),
    },
    lines: readingLines(flexure),
  };
}
