import { q, type Measure, type Quantity } from '../../quantity/quantity';
import type { Use } from '../../quantity/rounding';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { unchecked } from '../../worksheet/findings';
import { say, term, type Value } from '../../worksheet/message';
import { runningLength } from '../families/markings/belt';
import type { OtherDrive } from '../families/markings/otherDrives';
import { otherNames } from '../families/markings/stock';
import { assumptionsOf, checksOf, nameOf, notesOf, tape, uncheckedOf } from './findings';
import { isReplacement, type Replacement, type Solution } from './solve';

const known = (si: number | undefined, as: Measure, use?: Use): Quantity | undefined =>
  si === undefined ? undefined : q(si, as, use);
const length = (metres: number | undefined): Quantity | undefined => known(metres, 'length', 'tape');
const some = (list: Value[] | undefined): Value[] | undefined => (list?.length ? list : undefined);

function beltGroups({ section, readings, sought, belt, equivalent, offers }: Replacement): ResultGroup[] {
  return [
    {
      title: 'groups.belt',
      results: {
        belt: belt?.name,
        otherNames: some(belt && otherNames(belt)),
        readings: readings.map(nameOf),
        section: section.name,
        topWidth: q(section.topWidth, 'length'),
        height: known(section.height, 'length'),
        ribs: belt?.ribs,
        insideLength: length(sought?.inside),
        datumLength: length(sought?.datum),
        outsideLength: length(sought?.outside),
        effectiveLength: length(sought?.effective),
        equivalent: equivalent?.belt.name,
        equivalentLength: length(equivalent && runningLength(equivalent.belt)),
        equivalentShift: length(equivalent?.shift),
      },
    },
    {
      title: 'groups.stock',
      hidden: true,
      results: {
        stockBelts: some(offers.map((offer) => offer.belt.name)),
        stockLengths: some(offers.map((offer) => tape(runningLength(offer.belt)))),
        stockShifts: some(offers.map(({ shift }) => tape(shift))),
      },
    },
  ];
}

function driveGroups({ pulleys, loop, tension, mass, measuredTension }: Replacement): ResultGroup[] {
  const { table, newBelt, runIn } = tension ?? {};
  return [
    {
      title: 'groups.tension',
      results: {
        tensionTable: table && term(table.table, `options.tensionTable.${table.table}`),
        newBeltTension: known(newBelt?.tension, 'force'),
        staticTension: known(runIn?.tension, 'force'),
        newBeltTensionRange: table?.range.newBelt.map((figure) => q(figure, 'force')),
        staticTensionRange: table?.range.runIn.map((figure) => q(figure, 'force')),
        fixedDeflection: known(tension?.deflection, 'length', 'deflection'),
        newBeltDeflectionForce: known(newBelt?.force, 'force', 'testForce'),
        deflectionForce: known(runIn?.force, 'force', 'testForce'),
        newBeltScaleReading: known(newBelt?.force, 'kgf', 'scale'),
        scaleReading: known(runIn?.force, 'kgf', 'scale'),
        newBeltFrequency: known(newBelt?.frequency, 'frequency'),
        spanFrequency: known(runIn?.frequency, 'frequency'),
        measuredTension: known(measuredTension, 'force'),
        beltMass: known(mass, 'linearMass'),
      },
    },
    {
      title: 'groups.drive',
      results: {
        driverDatumDiameter: known(pulleys?.driver, 'length'),
        drivenDatumDiameter: known(pulleys?.driven, 'length'),
        centreDistance: length(loop?.centreDistance),
        span: length(loop?.span),
      },
    },
  ];
}

function answerOf({ section, belt, pulleys, loop, tension }: Replacement): Value[] {
  const which = belt
    ? say('answer.askFor', { belt: belt.name })
    : say('answer.kind', { section: section.name });
  if (!tension || (belt && pulleys && !loop))
    return [which, say('answer.wide', { width: q(section.topWidth, 'mm', 'calliper') })];
  const { deflection, newBelt } = tension;
  const force = { force: q(newBelt.force, 'force', 'testForce'), scale: q(newBelt.force, 'kgf', 'scale') };
  return [
    which,
    deflection
      ? say('answer.press', { ...force, deflection: q(deflection, 'length', 'deflection') })
      : say('answer.pressPerSpan', force),
  ];
}

const otherReport = ({ calculator, name }: OtherDrive): Report => ({
  answer: [say(`other.${calculator}.is`, { name })],
  groups: [
    {
      title: 'groups.belt',
      results: { belt: name, calculator: term(calculator, `other.${calculator}.kind`) },
    },
  ],
  checks: [],
  unchecked: [unchecked('other-drive')],
  notes: [],
});

export function report(solution: Solution): Report {
  if (!isReplacement(solution)) return otherReport(solution);
  const { sought } = solution;
  const converted = (['inside', 'datum', 'outside'] as const).filter((basis) => basis !== sought?.basis);
  return {
    answer: answerOf(solution),
    groups: [...beltGroups(solution), ...driveGroups(solution)],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
    estimates: converted.map((basis) => `${basis}Length`),
  };
}
