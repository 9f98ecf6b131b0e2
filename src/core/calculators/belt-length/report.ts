import { approximateLength } from '../../geometry/twoPulleys';
import { loopResults } from '../../geometry/pulleyPair';
import { loopAt } from '../../geometry/twoPulleys';
import { q, type Quantity } from '../../quantity/quantity';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { term } from '../../worksheet/message';
import { answerOf, partsOf } from './answer';
import { assumptionsOf, checksOf, notesOf, uncheckedOf } from './findings';
import { STOCK_NAMES } from '../families/sections/names';
import { beltToBuy, type Solution } from './solve';

/** A belt length or a centre distance. */
const length = (metres: number | undefined): Quantity | undefined =>
  metres === undefined ? undefined : q(metres, 'length', 'tape');

/** A size of the belt's section. */
const sectionSize = (metres: number | undefined): Quantity | undefined =>
  metres === undefined ? undefined : q(metres, 'length');

function loopGroups({ inputs, pulleys, loop }: Solution): ResultGroup[] {
  if (!pulleys || !loop) return [];
  const approximate = approximateLength(loop);
  const { centreDistance, span, smallWrap, largeWrap } = loopResults(loop);
  return [
    {
      title: 'groups.length',
      results: {
        length: length(loop.length),
        cutLength: inputs.jointOverlap === undefined ? undefined : length(loop.length + inputs.jointOverlap),
        approximateLength: length(approximate),
        approximationError: q(approximate / loop.length - 1, 'share'),
        rimLength:
          pulleys.offset > 0
            ? length(loopAt(...pulleys.entered, loop.centreDistance, loop.layout).length)
            : undefined,
      },
    },
    {
      title: 'groups.geometry',
      results: {
        centreDistance,
        span,
        smallWrap,
        largeWrap,
        ...(pulleys.offset > 0 && {
          pitchOffset: q(pulleys.offset, 'length'),
          driverDatumDiameter: q(pulleys.driver, 'length'),
          drivenDatumDiameter: q(pulleys.driven, 'length'),
        }),
      },
    },
  ];
}

function beltGroups(solution: Solution): ResultGroup[] {
  const { section, stock } = solution;
  const belt = beltToBuy(solution);
  return [
    {
      title: 'groups.belt',
      results: {
        belt: belt?.name,
        beltLength: length(belt?.length),
        beltCentreDistance: length(belt?.centreDistance),
        section: section?.name,
        topWidth: sectionSize(section?.topWidth),
        height: sectionSize(section?.height),
      },
    },
    {
      title: 'groups.stock',
      hidden: true,
      results: {
        stockBelts: stock?.listed.map(({ name }) => name),
        stockLengths: stock?.listed.map((each) => q(each.length, 'length', 'tape')),
        stockCentreDistances: stock?.listed.map((each) => q(each.centreDistance, 'length', 'tape')),
      },
    },
  ];
}

const markingGroup = ({ readings, marked }: Solution): ResultGroup => ({
  title: 'groups.marking',
  results: {
    readings: readings.length > 0 ? readings.map(({ name }) => name) : undefined,
    insideLength: length(marked?.inside),
    datumLength: length(marked?.datum),
    outsideLength: length(marked?.outside),
    insideToDatum: length(marked?.insideToDatum),
    equivalent: marked?.equivalent?.belt.name,
    equivalentLength: length(marked?.equivalent?.belt.length),
  },
});

export function report(solution: Solution): Report {
  const { section, guessed } = solution;
  const listed = STOCK_NAMES.find((name) => name === section?.name);
  return {
    answer: answerOf(solution),
    parts: partsOf(solution),
    groups: [markingGroup(solution), ...beltGroups(solution), ...loopGroups(solution)],
    keyFigures: solution.loop
      ? [
          'datumLength',
          'length',
          ...(section ? [] : (['approximateLength'] as const)),
          'span',
          'smallWrap',
          'largeWrap',
        ]
      : ['datumLength', 'equivalentLength'],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
    estimates: guessed ? ['section', 'topWidth', 'height'] : [],
    assumed: {
      section: listed ? term(listed, `options.section.${listed}`) : section?.name,
      insideToDatum: length(section?.insideToDatum),
    },
    picked: guessed ? { section: section?.name } : undefined,
  };
}
