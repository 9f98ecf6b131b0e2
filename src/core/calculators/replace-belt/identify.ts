import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import type { Belt } from '../families/markings/belt';
import type { OtherDrive } from '../families/markings/otherDrives';
import { parseMarking, type Parsed } from '../families/markings/parseMarking';
import { readSizes } from '../families/markings/readMarking';
import { sectionNamed, type BeltSection } from '../families/markings/sections';
import type { Inputs } from './inputs';

export interface Candidate {
  section: BeltSection;
  marked?: Belt;
}

export interface Identity {
  /** The likeliest first. */
  candidates: Candidate[];
  parsed?: Parsed;
}

/** What a measured belt is taken for. Where the sizes cannot tell two apart, the earlier group is the likelier. */
const BY_LIKELIHOOD = [
  ['Z', 'A', 'B', 'C', 'D', 'E'],
  ['SPZ', 'SPA', 'SPB', 'SPC'],
  ['5', 'Y', '8', '20', '25', '8V'],
];

/** These are shares of a section's width and height, chosen so that neighbouring sections just part. */
const RARITY = 0.03;
const RIVAL = 0.1;
const UNLIKE = 0.35;

/** How far a measured belt is from a section. Wear narrows a belt, so too wide counts double. */
function misfit(section: BeltSection, width: number, height: number | undefined): number {
  const wider = width / section.topWidth - 1;
  return Math.max(2 * wider, -wider) + (height && section.height ? Math.abs(height / section.height - 1) : 0);
}

/** The nearest section, then its close rivals. */
function sectionsLike(width: number, height: number | undefined): BeltSection[] {
  const ranked = BY_LIKELIHOOD.flatMap((names, rank) =>
    names
      .map(sectionNamed)
      .map((section) => ({ section, off: misfit(section, width, height) + RARITY * rank })),
  ).sort((a, b) => a.off - b.off);
  const most = Math.min(UNLIKE, at(ranked, 0).off + RIVAL);
  return ranked.filter(({ off }) => off <= most).map(({ section }) => section);
}

function fromMarking(
  marking: string,
  { section, topWidth, height }: Inputs,
): Identity | OtherDrive | Problem {
  const parsed = parseMarking(marking);
  if (isProblem(parsed) || 'calculator' in parsed) return parsed;
  const all = readSizes(parsed.sizes);
  if (isProblem(all)) return all;
  const named = all.filter((belt) => !section || [belt.section.name, belt.section.plain].includes(section));
  if (named.length === 0)
    return invalid('section', 'problems.otherSection', { section: at(all, 0).section.name });
  const offs = named.map((belt) => (topWidth ? misfit(belt.section, topWidth, height) : 0));
  if (Math.min(...offs) > UNLIKE) {
    return invalid('topWidth', 'problems.otherWidth', { width: q(at(named, 0).section.topWidth, 'mm') });
  }
  const belts = named.filter((_, index) => at(offs, index) <= Math.min(...offs) + RIVAL);
  return { parsed, candidates: belts.map((marked) => ({ section: marked.section, marked })) };
}

/** The sections that the belt can have: from its marking, else as named, else from its width and height. */
export function identify(inputs: Inputs): Identity | OtherDrive | Problem {
  const { marking, section, topWidth, height, outsideLength, centreDistance } = inputs;
  if (marking !== undefined) return fromMarking(marking, inputs);
  if (section) return { candidates: [{ section: sectionNamed(section) }] };
  if (topWidth === undefined) {
    return (height ?? outsideLength ?? centreDistance) === undefined
      ? invalid('marking', 'prompts.nothingKnown')
      : invalid('topWidth', 'prompts.needWidth');
  }
  const candidates = sectionsLike(topWidth, height).map((each) => ({ section: each }));
  return candidates.length > 0
    ? { candidates }
    : invalid(height ? 'height' : 'topWidth', 'problems.noSuchBelt');
}
