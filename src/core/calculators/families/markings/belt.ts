import { tidy, toSi } from '../../../quantity/units';
import { banded, doubleSided, longInch } from '../../../tables/belt-markings.json';
import { insideToDatumOf } from '../sections/inchSizes';
import { FORMS, INCHES_BELOW, SUFFIX_OF, type Basis, type FormName } from './forms';
import { mm, type BeltSection, type BySection } from './sections';

export type System = 'metric' | 'inch';

/** A size with one meaning. */
export interface Designation {
  form: FormName;
  section: BeltSection;
  /** In millimetres, or in whole inches even where the name gives tenths. */
  number: number;
  system: System;
  basis: Basis;
  /** Of a banded belt. */
  ribs?: number;
}

/** Lengths in metres. Those that are not stated are approximate, and missing where no table links them. */
export interface Belt extends Designation {
  /** A marking that can mean nothing else. */
  name: string;
  stated: number;
  inside?: number;
  datum?: number;
  outside?: number;
  /** Of a double-sided belt. */
  effective?: number;
}

type Lengths = Pick<Belt, 'inside' | 'datum' | 'outside' | 'effective'>;

/** Above this number an inch belt's datum length lies closer to the number (RMA). */
export const LONG_INCH = 210;

const plus = (length?: number, more?: number): number | undefined =>
  length === undefined || more === undefined || length + more <= 0 ? undefined : length + more;
const minus = (length?: number, less?: number): number | undefined => plus(length, less && -less);

function lengthsOf({ section, number, system, basis, ribs }: Designation, stated: number): Lengths {
  const { plain } = section;
  const long = number > LONG_INCH;
  const [usual, above, overDatum] = (doubleSided as BySection<number[]>)[plain] ?? [];
  if (usual && basis === 'inside') {
    const effective = plus(stated, mm(long ? above : usual));
    return { effective, datum: minus(effective, mm(overDatum)) };
  }
  const toOutside = (ribs && mm((banded as BySection<number>)[plain])) || section.insideToOutside;
  const inchAddition = system === 'inch' && basis === 'inside' ? insideToDatumOf(plain) : undefined;
  if (inchAddition) {
    const longAddition = long && (longInch as BySection<number>)[plain];
    const datum = stated + (longAddition ? toSi(longAddition, 'in') : inchAddition);
    const inside = longAddition ? datum - inchAddition : stated;
    return { inside, datum, outside: plus(inside, toOutside) };
  }
  const inside =
    basis === 'inside' ? stated : minus(stated, basis === 'datum' ? section.insideToDatum : toOutside);
  return {
    inside,
    datum: plus(inside, section.insideToDatum),
    outside: plus(inside, toOutside),
    [basis]: stated,
  };
}

/** The first prefix that a form has for a section. */
export const prefixOf = (form: FormName, section: string): string | undefined =>
  Object.entries(FORMS[form].prefixes).find(([, name]) => name === section)?.[0];

function nameOf({ form, section, number, system, basis }: Designation): string {
  const { name, plain } = section;
  const suffix = ` ${SUFFIX_OF[basis]}`;
  const prefix = prefixOf(form, name) ?? name;
  const unit = system === 'inch' ? ' in' : ' mm';
  if (form === 'width') {
    return `${name === plain ? '' : 'X'}${prefixOf(form, plain)}x${number}${system === 'inch' ? unit : ''}${suffix}`;
  }
  const below = INCHES_BELOW[plain] ?? 0;
  if (form === 'letter' || form === 'gost') {
    return system === 'inch'
      ? `${prefix}${number}${number < below ? '' : unit}${basis === 'inside' ? '' : suffix}`
      : `${prefix} ${number}${number < below ? unit : ''}${suffix}`;
  }
  const usual = FORMS[form];
  const end = basis === usual.basis ? '' : suffix;
  if ((system === 'metric') !== (usual.unit === 'mm')) return `${prefix} ${number}${unit}${end}`;
  if (usual.unit === 'tenths') return `${prefix}${String(tidy(10 * number)).padStart(3, '0')}${end}`;
  if (form === 'automotive') return `${name.replace('AV', 'AVX')}x${number}${end}`;
  return `${form === 'gostFan' ? `${name}-` : system === 'metric' ? `${prefix} ` : prefix}${number}${end}`;
}

export function beltOf({ form, section, number, system, basis, ribs }: Designation): Belt {
  const designation = { form, section, number, system, basis, ribs };
  const stated = toSi(number, system === 'inch' ? 'in' : 'mm');
  const name = (ribs ? `${ribs}/` : '') + nameOf(designation);
  return { ...designation, name, stated, ...lengthsOf(designation, stated) };
}

/** The form in which a section's belts are usually named. */
export const usualForm = ({ name }: BeltSection): FormName =>
  (['letter', 'wedge', ...Object.keys(FORMS)] as FormName[]).find(
    (form) => prefixOf(form, name) !== undefined,
  ) ?? 'letter';

/** The length that goes with a section's `pitchOffset`, m. */
export const runningLength = ({ datum, outside, stated }: Belt): number => datum ?? outside ?? stated;

/**
 * How much longer one belt is than another, m. Two inside lengths are compared as they are: the inch and the metric
 * allowance to the datum line differ, by 16 mm on C, and would part `22x3175` from `C125`.
 */
export function longerBy(belt: Belt, other: Belt): number {
  if (belt.basis === 'inside' && other.basis === 'inside' && belt.inside && other.inside)
    return belt.inside - other.inside;
  if (belt.datum && other.datum) return belt.datum - other.datum;
  return belt.outside && other.outside ? belt.outside - other.outside : belt.stated - other.stated;
}
