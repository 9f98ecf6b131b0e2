import { q } from '../../../quantity/quantity';
import { tidy } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { invalid, type Problem } from '../../../worksheet/findings';
import { beltOf, longerBy, usualForm, type Belt, type Designation } from './belt';
import { FORMS, INCHES_BELOW } from './forms';
import type { Size } from './parseMarking';
import { sectionNamed, type BySection } from './sections';
import { equivalentOf } from './stock';

/** A belt is believed to be from this many to that many of its top widths long. */
const [SHORTEST, LONGEST] = [20, 1000];

/** Two sizes printed on one belt are the same size if they differ by less than this share. */
export const AGREEMENT = 0.01;

/** Letters that are typed for another, or that meant another before 1989. */
const ALSO_SECTION: BySection<string> = { В: 'B', Е: 'EO' };
const AUTOMOTIVE: BySection<string> = { Z: 'AV10', A: 'AV13' };
/** Up to these numbers, a letter's millimetres may be the inches of a very long belt. */
const ALSO_INCHES_UP_TO: BySection<number> = { A: 400, B: 800 };

function designate({ form, section, number, unit, basis, ribs }: Size): Designation {
  const usual = FORMS[form];
  const small = number < (INCHES_BELOW[section.plain] ?? 0);
  const inch = unit ? unit === 'in' : usual.unit === 'either' ? small : usual.unit !== 'mm';
  const usualBasis =
    usual.unit === 'either' && inch ? 'inside' : form === 'polish' && ribs ? 'outside' : usual.basis;
  return {
    form: usual.unit === 'either' ? usualForm(section) : form,
    section,
    number: usual.unit === 'tenths' && !unit ? tidy(number / 10) : number,
    system: inch ? 'inch' : 'metric',
    basis: basis ?? usualBasis,
    ribs,
  };
}

/** What one size can mean, the likeliest first. */
function meaningsOf(size: Size): Designation[] {
  const first = designate(size);
  const { form, section, prefix, basis, unit, ribs, number } = size;
  const alsoSection = form === 'gost' && ALSO_SECTION[prefix];
  if (alsoSection) return [first, designate({ ...size, section: sectionNamed(alsoSection) })];
  if (first.system === 'inch' || ribs) return [first];

  const automotive = form === 'width' && !prefix && AUTOMOTIVE[section.name];
  if (automotive) {
    const fromVehicle: Designation = {
      ...first,
      form: 'automotive',
      section: sectionNamed(automotive),
      basis: 'outside',
    };
    return basis === 'outside' ? [fromVehicle] : basis ? [first] : [first, fromVehicle];
  }
  if (basis) return [first];
  if (form === 'polish') {
    const inside = /^[ZABC]/.test(section.name) ? [{ ...first, basis: 'inside' as const }] : [];
    const outside = /^[BCD]/.test(section.name) ? [{ ...first, basis: 'outside' as const }] : [];
    return [first, ...outside, ...inside];
  }
  const alsoInches = form === 'letter' && !unit && number <= (ALSO_INCHES_UP_TO[section.plain] ?? 0);
  return alsoInches ? [first, { ...first, system: 'inch', basis: 'inside' }] : [first];
}

const isBelievable = ({ stated, section: { topWidth } }: Belt): boolean =>
  stated >= SHORTEST * topWidth && stated <= LONGEST * topWidth;

/** A belt may carry the name of its counterpart too, as in `SPZ 1262 3V500`. */
const sameGroove = (a: Belt, b: Belt): boolean =>
  a.section.plain === b.section.plain ||
  equivalentOf(a)?.section.plain === b.section.plain ||
  equivalentOf(b)?.section.plain === a.section.plain;

const agree = (a: Belt, b: Belt): boolean =>
  sameGroove(a, b) && Math.abs(longerBy(a, b)) < AGREEMENT * b.stated;

/** All that the sizes on a belt can mean, the likeliest first. More than one is a question for the user. */
export function readSizes(sizes: Size[]): Belt[] | Problem {
  const bySize = sizes.map((size) => {
    const belts = meaningsOf(size).map(beltOf);
    return isBelievable(at(belts, 0)) ? belts : belts.filter(isBelievable);
  });
  const odd = sizes[bySize.findIndex((belts) => belts.length === 0)]?.section;
  if (odd) {
    return invalid('marking', 'problems.oddLength', {
      section: odd.name,
      shortest: q(SHORTEST * odd.topWidth, 'length'),
      longest: q(LONGEST * odd.topWidth, 'length'),
    });
  }
  // A second size settles what the first one means. If they contradict each other, either may be right.
  const all = bySize.flat();
  const agreed = at(bySize, 0).filter((belt) =>
    bySize.every((belts) => belts.some((other) => agree(belt, other))),
  );
  if (agreed.length === 0) return [...new Map(all.map((belt) => [belt.name, belt])).values()];
  return agreed.map((belt) => {
    const printed = all.find(
      (other) => other.basis === 'datum' && other.section === belt.section && agree(belt, other),
    );
    return printed && sizes.length > 1 && belt.basis !== 'datum' ? { ...belt, datum: printed.stated } : belt;
  });
}
