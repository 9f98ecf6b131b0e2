import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { CLASSICAL, SECTIONS, type Section, type SectionName } from './sections';

export type Basis = 'inside' | 'datum' | 'outside';

/** One size as it is printed, before any sense is made of its number. */
export interface Size {
  section: Section;
  /** The section's letters as a shop writes them: BX, XPZ. Empty for width × length. */
  letters: string;
  cogged: boolean;
  number: number;
  unit?: 'mm' | 'in';
  basis?: Basis;
}

const BASES: Record<string, Basis> = { LI: 'inside', LD: 'datum', LW: 'datum', LP: 'datum', LA: 'outside' };

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const BASIS = Object.keys(BASES).join('|');
/** H is the older Polish prefix of a classical section. */
const LETTERS = '[SX]P[ZABC]|H?[ZA-E]X?';
const ENDING = String.raw` ?(?<unit>MM|INCH|IN|")? ?(?<after>${BASIS})?(?:[ /=;,]+|$)`;
const BY_WIDTH = new RegExp(
  `^(?:(?<letters>${LETTERS})[ /-]*)?(?<cog>X)?(?<width>${NUMBER}) ?X ?(?:(?<height>${NUMBER}) ?X ?)?(?<number>${NUMBER})${ENDING}`,
);
const BY_LETTERS = new RegExp(
  `^(?<letters>${LETTERS})[ -]*(?:(?<before>${BASIS}) ?)?(?<number>${NUMBER})${ENDING}`,
);

/** A belt's print holds a size or two. The limit keeps a pasted page from being searched. */
const LONGEST = 60;

const unreadable = (): Problem => invalid('marking', 'problems.unreadableMarking');

const sectionOf = (letters: string): Section =>
  SECTIONS[letters.replace(/^XP/, 'SP').replace(/X$/, '') as SectionName];

function sizeFrom(parts: Partial<Record<string, string>>): Size | Problem {
  const letters = parts.letters?.replace(/^H/, '') ?? '';
  const unit = parts.unit === undefined ? undefined : parts.unit === 'MM' ? 'mm' : 'in';
  const basis = BASES[parts.after ?? parts.before ?? ''];
  const common = { cogged: letters.includes('X') || !!parts.cog, number: Number(parts.number) };
  if (parts.width === undefined) return { ...common, section: sectionOf(letters), letters, unit, basis };

  const is = (printed: string | undefined, size: number): boolean =>
    printed === undefined || same(toSi(Number(printed), 'mm'), size);
  const section = CLASSICAL.find(
    ({ topWidth, height }) => is(parts.width, topWidth) && is(parts.height, height),
  );
  if (!section) {
    return invalid('marking', 'problems.unknownWidth', {
      widths: CLASSICAL.map(({ topWidth }) => q(topWidth, 'mm')),
    });
  }
  if (letters && sectionOf(letters) !== section) return unreadable();
  return { ...common, section, letters: '', unit: unit ?? 'mm', basis: basis ?? 'inside' };
}

/** The sizes in a marking such as `B75 17x1900 Li`. Nothing is skipped: a stray word could change the meaning. */
export function parseMarking(marking: string): Size[] | Problem {
  if (marking.length > LONGEST) return unreadable();
  let rest = marking
    .toUpperCase()
    .replace(/[×*]/g, 'X')
    .replace(/ ?½| 1\/2(?!\d)/g, '.5')
    .replace(/(\d)[,٫](?=\d)/g, '$1.');
  const sizes: Size[] = [];
  do {
    const match = BY_WIDTH.exec(rest) ?? BY_LETTERS.exec(rest);
    if (!match?.groups) return unreadable();
    const size = sizeFrom(match.groups);
    if (isProblem(size)) return size;
    sizes.push(size);
    rest = rest.slice(match[0].length);
  } while (rest);
  return sizes;
}
