import { q, type Quantity } from '../../quantity/quantity';
import {
  assumption,
  check,
  note,
  unchecked,
  type Assumption,
  type Check,
  type Note,
  type Unchecked,
} from '../../worksheet/findings';
import { longerBy, runningLength } from '../families/markings/belt';
import { stockOf } from '../families/markings/stock';
import { differenceOf } from '../families/markings/wording';
import { MAX_DIFFERENCE, type Fit } from './fit';
import type { Replacement } from './solve';

export const tape = (metres: number): Quantity => q(metres, 'length', 'tape');

export const nameOf = ({ belt, section }: Fit): string => belt?.name ?? section.name;

/** A motor's slide usually spans 1.5 % of the belt's length inwards and 3 % outwards. */
export const TRAVEL = { inward: 0.015, outward: 0.03 };

const SETTINGS = [
  ...['newBeltTension', 'staticTension', 'newBeltDeflectionForce', 'deflectionForce', 'fixedDeflection'],
  ...['newBeltScaleReading', 'scaleReading', 'newBeltFrequency', 'spanFrequency', 'measuredTension'],
];

export function checksOf(solution: Replacement): Check[] {
  const { inputs, section, sought, belt, nearest, pulleys, loop, tension, measuredTension } = solution;
  const checks: Check[] = [];
  if (belt && pulleys && !loop) {
    const tooShort = check('belt-too-short', tape(runningLength(belt)), 'min', tape(pulleys.shortest));
    // At the limit itself the rims touch.
    checks.push({ ...tooShort, ok: false, voids: SETTINGS });
  }
  if (sought && loop && inputs.centreDistance && (inputs.marking ?? inputs.outsideLength)) {
    const [own, needed] = [runningLength(sought), loop.length];
    const most = tape((TRAVEL.inward + TRAVEL.outward) * needed);
    checks.push(
      check('wrong-length', tape(Math.abs(own - needed)), 'max', most, {
        own: tape(own),
        needed: tape(needed),
      }),
    );
  }
  if (tension && measuredTension) {
    const [least, most] = tension.accepted;
    const value = q(measuredTension, 'force');
    checks.push(
      check('too-tight', value, 'max', q(most, 'force')),
      check('too-slack', value, 'min', q(least, 'force')),
    );
  }
  if (sought && nearest) {
    const most = tape(MAX_DIFFERENCE * runningLength(sought));
    checks.push(
      check('no-stock', tape(Math.abs(longerBy(nearest, sought))), 'max', most, { belt: nearest.name }),
    );
  }
  if (pulleys && section.leastPulley) {
    const small = Math.min(...(section.byOutside ? pulleys.entered : [pulleys.driver, pulleys.driven]));
    // Both figures are given as the user measured them.
    const rim = Math.min(...pulleys.entered) - small;
    checks.push(
      check(
        'small-pulley',
        q(small + rim, 'length'),
        'min',
        q(section.leastPulley + rim, 'length', 'minimum'),
      ),
    );
  }
  return checks;
}

export function uncheckedOf({
  inputs,
  section,
  belt,
  pulleys,
  loop,
  tension,
  mass,
}: Replacement): Unchecked[] {
  const { driverDiameter, drivenDiameter, centreDistance, measuredFrequency } = inputs;
  const missing = driverDiameter ? 'drivenDiameter' : 'driverDiameter';
  const list: Unchecked[] = [];
  if (!belt)
    list.push(unchecked('length', centreDistance ? missing : pulleys ? 'centreDistance' : 'outsideLength'));
  if (!tension && (driverDiameter ?? drivenDiameter))
    list.push(unchecked('no-table', undefined, { section: section.name }));
  else if (!pulleys) list.push(unchecked('tension', missing));
  if (pulleys && !section.leastPulley) list.push(unchecked('small-pulley'));
  if (measuredFrequency && !(loop && mass)) {
    list.push(unchecked('reading', mass ? (pulleys ? 'centreDistance' : missing) : 'beltMass'));
  }
  return list;
}

export function assumptionsOf(solution: Replacement): Assumption[] {
  const { marked, readings, pulleys, tension } = solution;
  const field = marked ? 'marking' : 'section';
  const [belt, ...others] = readings.map(nameOf);
  return [
    ...(belt && others.length > 0 ? [assumption(field, { belt, others })] : []),
    ...(tension && !pulleys
      ? [assumption(solution.inputs.driverDiameter ? 'drivenDiameter' : 'driverDiameter')]
      : []),
  ];
}

/** How the marking was read, where that may surprise. */
export function readingNotes({ parsed, marked, sought, inputs }: Replacement): Note[] {
  const [size, second] = parsed?.sizes ?? [];
  if (!parsed || !size || !marked) return sought && inputs.outsideLength ? [note('stretched')] : [];
  const notes: Note[] = [];
  const bare = size.form === 'letter' && !size.basis && !second;
  if (parsed.skipped.length > 0) notes.push(note('skipped', { words: parsed.skipped }));
  if (size.suffix === 'LW' && marked.form !== 'wedge') notes.push(note('lw'));
  if (bare && marked.system === 'metric') notes.push(note('bare-millimetres'));
  if (size.form === 'sae' || (size.form === 'polish' && !size.basis)) notes.push(note('unconfirmed'));
  if (marked.ribs) notes.push(note('banded'));
  return notes;
}

export function notesOf(solution: Replacement): Note[] {
  const { inputs, section, marked, belt, equivalent, tension } = solution;
  const notes = readingNotes(solution);
  if (marked?.system === 'inch' && /^[A-D]$/.test(section.name)) notes.push(note('japanese'));
  if (belt) notes.push(note('approximate'));
  if (belt && !marked && !stockOf(section).includes(belt)) notes.push(note('not-stock'));
  if (equivalent?.far) {
    notes.push(
      note('far-equivalent', { belt: equivalent.belt.name, difference: differenceOf(equivalent.difference) }),
    );
  }
  if (/^[ZABC]X$/.test(section.name)) notes.push(note('cogged-sizes'));
  if (tension) {
    const { table, maker, section: row } = tension.table;
    notes.push(note('full-load'));
    if (inputs.tensionTable && inputs.tensionTable !== table) notes.push(note('other-table', { maker }));
    if (row !== section.plain || (table === 'bando' && row !== section.name))
      notes.push(note('stand-in', { maker, row }));
    if (table === 'label' && !inputs.driverSpeed) notes.push(note('slower-row'));
  }
  return [...notes, note('power-not-rated')];
}
