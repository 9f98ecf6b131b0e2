import { toSi } from '../../quantity/units';
import { at, type TableId } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { beltOf, longerBy, runningLength, type Belt, type System } from '../families/markings/belt';
import { SUFFIX_OF, type Basis, type FormName } from '../families/markings/forms';
import { parseMarking, type Size } from '../families/markings/parseMarking';
import { AGREEMENT, readSizes } from '../families/markings/readMarking';
import { equivalentOf } from '../families/markings/stock';
import { inchBelt } from '../families/sections/inchSizes';
import { listedSection, sectionOf, type Section, type StockBelt } from './sections';

/** One thing that a marking can mean. Lengths in metres; one that no table gives is missing. */
export interface Reading extends Pick<
  Belt,
  'name' | 'system' | 'basis' | 'stated' | 'inside' | 'datum' | 'outside'
> {
  section: Section;
  cogged: boolean;
  insideToDatum?: number;
  /** Where the allowance comes from; undefined if it is the user's. */
  table?: TableId;
  /** The datum length is converted, for a section whose own stock belts come first. */
  converted?: boolean;
  /** The nearest stock belt of the other system, and how much longer it is. */
  equivalent?: { belt: StockBelt; difference: number };
}

/** Saved designs hold markings in these forms, so here they keep the inch tables' allowances and the same questions. */
const OWN_FORMS: FormName[] = ['letter', 'polish', 'width', 'wedge'];

/** Makers list more than the tables do, so a length is believed up to this factor beyond them. */
const BEYOND_STOCK = 2;

function isBelievable({ section, number }: Size, unit: 'mm' | 'in'): boolean {
  const { belts } = sectionOf(section);
  const length = toSi(number, unit);
  return length >= at(belts, 0).length / BEYOND_STOCK && length <= at(belts, -1).length * BEYOND_STOCK;
}

function nameOf(size: Size, system: System, basis: Basis): string {
  const { number, cogged } = size;
  const { narrow, topWidth, name } = sectionOf(size.section);
  const letters = size.form === 'width' ? '' : narrow ? size.section.name : name + (cogged ? 'X' : '');
  const start = letters || `${cogged ? 'X' : ''}${Math.round(topWidth * 1000)}x`;
  if (system === 'metric') {
    return `${start}${letters && ' '}${number}${narrow && basis === 'datum' ? '' : ` ${SUFFIX_OF[basis]}`}`;
  }
  const unit = letters && !narrow && !isBelievable(size, 'mm') ? '' : ' in';
  return `${start}${number}${unit}${basis === 'inside' && !narrow ? '' : ` ${SUFFIX_OF[basis]}`}`;
}

function equivalentFor(belt: Belt): Reading['equivalent'] {
  const other = equivalentOf(belt);
  if (!other) return undefined;
  const { name, system } = other;
  return { belt: { name, system, length: runningLength(other) }, difference: longerBy(other, belt) };
}

function asReading(belt: Belt): Reading {
  const { name, section, system, basis, stated, inside, datum, outside } = belt;
  return {
    ...{ name, system, basis, stated, inside, datum, outside },
    section: sectionOf(section),
    cogged: section.name !== section.plain,
    insideToDatum: inside && datum && datum - inside,
    table: 'belt-markings',
    equivalent: equivalentFor(belt),
  };
}

function readAs(size: Size, unit: 'mm' | 'in', basis: Basis, ownAllowance?: number): Reading {
  const system = unit === 'in' ? 'inch' : 'metric';
  const belt = beltOf({ ...size, form: size.form === 'polish' ? 'letter' : size.form, system, basis });
  const reading = { ...asReading(belt), name: nameOf(size, system, basis), cogged: size.cogged };
  const { section, stated } = reading;
  const insideToDatum = ownAllowance ?? section.insideToDatum;
  if (basis === 'outside' || insideToDatum === undefined) {
    return {
      ...reading,
      insideToDatum: insideToDatum ?? reading.insideToDatum,
      converted: basis !== 'datum',
    };
  }
  // The longest inch belts lie closer to their number than the allowance says, so the stock table comes first.
  const fromTable = system === 'inch' && ownAllowance === undefined;
  const datum =
    basis === 'datum'
      ? stated
      : fromTable
        ? inchBelt(section.name, size.number).length
        : stated + insideToDatum;
  const inside = datum > insideToDatum ? datum - insideToDatum : undefined;
  return {
    ...reading,
    ...{ datum, inside, insideToDatum },
    outside: inside && inside + (size.section.insideToOutside ?? 0),
    ...(ownAllowance === undefined
      ? { table: 'inch-v-belts' }
      : { table: undefined, equivalent: equivalentFor({ ...belt, basis: 'datum', datum }) }),
  };
}

function readingsOf(size: Size, ownAllowance?: number): Reading[] {
  const { narrow } = sectionOf(size.section);
  // Li, Ld and La go with millimetres, unless the number is too small for that.
  const metric = narrow || size.form === 'width' || (size.basis !== undefined && isBelievable(size, 'mm'));
  const units: ('mm' | 'in')[] = size.unit ? [size.unit] : metric ? ['mm'] : ['in', 'mm'];
  return units
    .filter((unit) => isBelievable(size, unit))
    .flatMap((unit) => {
      // After a classical letter, some makers print the datum length in millimetres and others the inside length.
      const inside = unit === 'in' || size.form === 'width';
      const usual: Basis[] = narrow ? ['datum'] : inside ? ['inside'] : ['datum', 'inside'];
      return (size.basis ? [size.basis] : usual).map((basis) => readAs(size, unit, basis, ownAllowance));
    });
}

function agree(a: Reading, b: Reading): boolean {
  const [first, second] =
    a.datum && b.datum && !a.converted && !b.converted
      ? [a.datum, b.datum]
      : a.basis === b.basis
        ? [a.stated, b.stated]
        : [];
  return a.section === b.section && !!first && !!second && Math.abs(first / second - 1) < AGREEMENT;
}

/** All that a marking can mean: more than one reading, and it is ambiguous. */
export function readMarking(marking: string, ownAllowance?: number): Reading[] | Problem {
  const parsed = parseMarking(marking);
  if (isProblem(parsed)) return parsed;
  if ('calculator' in parsed) return invalid('marking', `problems.otherDrive.${parsed.calculator}`);
  const { sizes } = parsed;
  const own = sizes.every(
    ({ form, section, ribs }) => OWN_FORMS.includes(form) && listedSection(section) && !ribs,
  );
  const bySize = own ? sizes.map((size) => readingsOf(size, ownAllowance)) : [[]];
  if (bySize.some((readings) => readings.length === 0)) {
    const belts = readSizes(sizes);
    return isProblem(belts) ? belts : belts.map(asReading);
  }
  // A second size on the belt settles what the first one means. If they contradict each other, either may be right.
  const agreed = at(bySize, 0).filter((reading) =>
    bySize.every((readings) => readings.some((other) => agree(reading, other))),
  );
  return agreed.length > 0 ? agreed : bySize.flat();
}
