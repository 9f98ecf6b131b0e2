import type texts from '../../../../../locales/en/markings.json';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { invalid, isProblem, type Problem } from '../../../worksheet/findings';
import { FORMS, SUFFIXES, type Basis, type FormName } from './forms';
import { inUsualForms, normalise } from './normalise';
import { otherDrive, sixtyDegreeBelt, type OtherDrive } from './otherDrives';
import { sectionNamed, type BeltSection } from './sections';

declare module '../../../worksheet/message' {
  interface Texts {
    markings: typeof texts;
  }
}

/** One size as it is printed, before any sense is made of its number. */
export interface Size {
  form: FormName;
  section: BeltSection;
  /** As printed, such as HB or 9N. For width × length, the letters and the height that came with the width, if any. */
  prefix: string;
  cogged: boolean;
  number: number;
  unit?: 'mm' | 'in';
  /** Li, Lw and the like, in upper case, and the length that it stands for. */
  suffix?: string;
  basis?: Basis;
  /** Of a banded belt. */
  ribs?: number;
}

export interface Parsed {
  sizes: Size[];
  /** Numbers that belong to no size, such as a batch number. */
  skipped: string[];
}

type Parts = Partial<Record<string, string>>;

/** A belt's print holds a name and a few sizes. The limit keeps a pasted page from being searched. */
const LONGEST = 160;

const PREFIXES = new Map(
  (Object.keys(FORMS) as FormName[]).flatMap((form) =>
    form === 'width'
      ? []
      : Object.entries(FORMS[form].prefixes).map(([prefix, section]) => [prefix, { form, section }] as const),
  ),
);

/** A bare width needs an X after it, and any other prefix that ends in a digit needs a separator. */
const gapAfter = (prefix: string): string =>
  /^\d+\.5$/.test(prefix) ? '(?=X)' : prefix === '0' ? '(?=-)' : /\d$/.test(prefix) ? '(?=[ X-])' : '(?!X)';

const PREFIX = [...PREFIXES.keys()]
  .sort((a, b) => b.length - a.length)
  .map((prefix) => prefix.replaceAll('.', '\\.') + gapAfter(prefix))
  .join('|');
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const SUFFIX = Object.keys(SUFFIXES).join('|');
const END = String.raw`(?![\p{L}\d]|\.\d)`;
/** In `A49 Ld 1280` the suffix belongs to the number after it. */
const AFTER = String.raw`(?<after>${SUFFIX})(?![ =]*\d{3,5}${END}(?! ?(?:${SUFFIX})))`;
const LENGTH = `(?:(?<before>${SUFFIX})[ =]*)?(?<number>${NUMBER})(?: ?(?<unit>MM|ММ|INCH|IN|"))?(?:[ (-]*${AFTER})?(?:/(?<ribs>[2-9]))?${END}`;

const atStart = (source: string): RegExp => new RegExp(`^${source}`, 'u');
const BY_PREFIX = atStart(`(?<prefix>${PREFIX})[ X-]*${LENGTH}`);
const BY_WIDTH = atStart(
  `(?:(?<letters>[SX]P[ZABC]|H?[ZA-E]X?)[ /-]*)?(?<cog>X)?(?<width>${NUMBER})X(?:(?<height>${NUMBER})[X-])?${LENGTH}`,
);
const LENGTH_ALONE = atStart(LENGTH);
const RIBS = /^([2-9])(?: ?[/-] ?|(?=\p{L}))/u;
const WORD = /^(?:[\p{L}\d]+(?:\.\d+)*|.)/su;

const unreadable = (): Problem => invalid('marking', 'problems.unreadableMarking');

function lengthFrom({
  number,
  unit,
  before,
  after,
  ribs,
}: Parts): Omit<Size, 'form' | 'section' | 'prefix' | 'cogged'> {
  const suffix = after ?? before;
  return {
    number: Number(number),
    unit: unit === undefined ? undefined : /^[MМ]/.test(unit) ? 'mm' : 'in',
    suffix,
    basis: SUFFIXES[suffix ?? ''],
    ribs: ribs ? Number(ribs) : undefined,
  };
}

function sizeByPrefix(parts: Parts): Size | Problem {
  const { prefix = '', number = '' } = parts;
  const known = PREFIXES.get(prefix);
  if (!known) return unreadable();
  const length = lengthFrom(parts);
  // Gates prints 4L41 for 4L410.
  const unit = length.unit ?? (known.form === 'light' && number.length < 3 ? 'in' : undefined);
  const cogged = known.form !== 'gostFan' && prefix.includes('X');
  return { ...length, unit, form: known.form, section: sectionNamed(known.section), prefix, cogged };
}

function sizeByWidth(parts: Parts): Size | Problem {
  const { letters = '', cog, width = '', height = '' } = parts;
  const lettered = PREFIXES.get(letters);
  if (lettered?.form === 'wedge') {
    const near = Math.abs(sectionNamed(letters).topWidth - toSi(Number(width), 'mm')) < 0.001;
    return near ? sizeByPrefix({ ...parts, prefix: letters }) : unreadable();
  }
  const { prefixes } = FORMS.width;
  const name = prefixes[Number(width)];
  const plain = name === undefined ? undefined : sectionNamed(name);
  if (!plain || (height && Math.abs((plain.height ?? 0) - toSi(Number(height), 'mm')) > 0.0005)) {
    const widths = Object.keys(prefixes).map((each) => q(toSi(Number(each), 'mm'), 'mm'));
    return invalid('marking', 'problems.unknownWidth', { widths });
  }
  if (lettered && sectionNamed(lettered.section).plain !== plain.name) return unreadable();
  const cogged = letters.includes('X') || !!cog;
  const section = sectionNamed((cogged && PREFIXES.get(`${name}X`)?.section) || plain.name);
  return { ...lengthFrom(parts), form: 'width', section, prefix: letters + height, cogged };
}

/** The size that a text starts with, and how many characters it takes. */
function sizeAt(text: string): [Size | Problem, number] | undefined {
  const match = BY_PREFIX.exec(text) ?? BY_WIDTH.exec(text);
  return match?.groups && [(match.groups.width ? sizeByWidth : sizeByPrefix)(match.groups), match[0].length];
}

function bandedSizeAt(text: string): ReturnType<typeof sizeAt> {
  const [count = '', ribs] = RIBS.exec(text) ?? [];
  const found = count ? sizeAt(text.slice(count.length)) : undefined;
  return found && [{ ...found[0], ribs: Number(ribs) }, count.length + found[1]];
}

/** A length such as `3224 Ld`, which is of the same belt as the size before it. */
function furtherLengthAt(text: string, last: Size | undefined): ReturnType<typeof sizeAt> {
  const match = LENGTH_ALONE.exec(text);
  const length = match?.groups && lengthFrom(match.groups);
  if (!last || !match || !length?.basis) return undefined;
  return [{ ...last, ...length, unit: length.unit ?? 'mm', ribs: last.ribs }, match[0].length];
}

/** The sizes in a marking such as `Optibelt VB B75 17x1900 Li`; words are passed over. */
export function parseMarking(marking: string): Parsed | OtherDrive | Problem {
  if (marking.length > LONGEST || /[<>]/.test(marking)) return unreadable();
  const text = normalise(marking);
  const uncovered = sixtyDegreeBelt(text);
  if (uncovered) return invalid('marking', 'problems.sixtyDegrees', { belt: uncovered });
  const other = otherDrive(text);
  if (other) return other;

  const parsed: Parsed = { sizes: [], skipped: [] };
  for (let rest = inUsualForms(text); rest;) {
    const word = WORD.exec(rest)?.[0] ?? rest;
    const [size, taken = word.length] =
      sizeAt(rest) ?? bandedSizeAt(rest) ?? furtherLengthAt(rest, parsed.sizes.at(-1)) ?? [];
    if (size && isProblem(size)) return size;
    if (size) parsed.sizes.push(size);
    else if (/\d/.test(word)) parsed.skipped.push(word);
    rest = rest.slice(taken);
  }
  return parsed.sizes.length > 0 ? parsed : unreadable();
}
