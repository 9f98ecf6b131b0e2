import { inchBelt } from '../families/sections/inchSizes';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { at } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { parseMarking, type Basis, type Size } from './parseMarking';
import { nearestBelt, type Section, type StockBelt, type System } from './sections';

/** One thing that a marking can mean. Lengths in metres; one that no table gives is missing. */
export interface Reading {
  /** A marking that can mean nothing else. */
  name: string;
  section: Section;
  cogged: boolean;
  system: System;
  /** Which length the number gives, and that length. */
  basis: Basis;
  stated: number;
  insideToDatum?: number;
  inside?: number;
  datum?: number;
  /** The nearest stock belt of the other system, and how much longer it is. */
  equivalent?: { belt: StockBelt; difference: number };
}

const SUFFIXES: Record<Basis, string> = { inside: 'Li', datum: 'Ld', outside: 'La' };

/** Two sizes printed on one belt are the same size if they differ by less than this share. */
const AGREEMENT = 0.01;

/** Makers list more than the tables do, so a length is believed up to this factor beyond them. */
const BEYOND_STOCK = 2;

const believable = ({ belts }: Section): [least: number, most: number] => [
  at(belts, 0).length / BEYOND_STOCK,
  at(belts, -1).length * BEYOND_STOCK,
];

function isBelievable(size: Size, unit: 'mm' | 'in'): boolean {
  const [least, most] = believable(size.section);
  return toSi(size.number, unit) >= least && toSi(size.number, unit) <= most;
}

function nameOf(size: Size, system: System, basis: Basis): string {
  const { letters, number, section } = size;
  const start = letters || `${size.cogged ? 'X' : ''}${Math.round(section.topWidth * 1000)}x`;
  if (system === 'metric') {
    const suffix = section.narrow && basis === 'datum' ? '' : ` ${SUFFIXES[basis]}`;
    return `${start}${letters && ' '}${number}${suffix}`;
  }
  const unit = letters && !section.narrow && !isBelievable(size, 'mm') ? '' : ' in';
  return `${start}${number}${unit}${basis === 'inside' && !section.narrow ? '' : ` ${SUFFIXES[basis]}`}`;
}

function datumOf(
  { section, number }: Size,
  system: System,
  inside: number,
  ownAllowance?: number,
): number | undefined {
  if (ownAllowance !== undefined) return inside + ownAllowance;
  if (section.insideToDatum === undefined) return undefined;
  // The longest inch belts lie closer to their number than the allowance says, so the stock table comes first.
  return system === 'inch' ? inchBelt(section.name, number).length : inside + section.insideToDatum;
}

function readAs(size: Size, unit: 'mm' | 'in', basis: Basis, ownAllowance?: number): Reading {
  const { section, cogged } = size;
  const system = unit === 'in' ? 'inch' : 'metric';
  const stated = toSi(size.number, unit);
  const insideToDatum = ownAllowance ?? section.insideToDatum;
  const reading: Reading = {
    name: nameOf(size, system, basis),
    section,
    cogged,
    system,
    basis,
    stated,
    insideToDatum,
  };
  if (basis === 'outside') return reading;
  const datum = basis === 'datum' ? stated : datumOf(size, system, stated, ownAllowance);
  if (datum === undefined) return { ...reading, inside: stated };

  const others = section.belts.filter((belt) => belt.system !== system);
  const belt = nearestBelt(others, datum);
  return {
    ...reading,
    datum,
    inside: insideToDatum !== undefined && datum > insideToDatum ? datum - insideToDatum : undefined,
    equivalent: belt && { belt, difference: belt.length - datum },
  };
}

function readingsOf(size: Size, ownAllowance?: number): Reading[] {
  const { narrow } = size.section;
  // Li, Ld and La go with millimetres, unless the number is too small for that.
  const metric = narrow || (size.basis !== undefined && isBelievable(size, 'mm'));
  const units: ('mm' | 'in')[] = size.unit ? [size.unit] : metric ? ['mm'] : ['in', 'mm'];
  return units
    .filter((unit) => isBelievable(size, unit))
    .flatMap((unit) => {
      // After a classical letter, some makers print the datum length in millimetres and others the inside length.
      const usual: Basis[] = narrow ? ['datum'] : unit === 'in' ? ['inside'] : ['datum', 'inside'];
      return (size.basis ? [size.basis] : usual).map((basis) => readAs(size, unit, basis, ownAllowance));
    });
}

function agree(a: Reading, b: Reading): boolean {
  const [first, second] =
    a.datum && b.datum ? [a.datum, b.datum] : a.basis === b.basis ? [a.stated, b.stated] : [];
  return a.section === b.section && !!first && !!second && Math.abs(first / second - 1) < AGREEMENT;
}

/** All that a marking can mean: more than one reading, and it is ambiguous. */
export function readMarking(marking: string, ownAllowance?: number): Reading[] | Problem {
  const sizes = parseMarking(marking);
  if (isProblem(sizes)) return sizes;
  const bySize = sizes.map((size) => readingsOf(size, ownAllowance));
  const odd = sizes[bySize.findIndex((readings) => readings.length === 0)];
  if (odd) {
    const { name, belts } = odd.section;
    return invalid('marking', 'problems.oddLength', {
      section: name,
      shortest: q(at(belts, 0).length, 'length'),
      longest: q(at(belts, -1).length, 'length'),
    });
  }
  // A second size on the belt settles what the first one means. If they contradict each other, either may be right.
  const agreed = at(bySize, 0).filter((reading) =>
    bySize.every((readings) => readings.some((other) => agree(reading, other))),
  );
  return agreed.length > 0 ? agreed : bySize.flat();
}
