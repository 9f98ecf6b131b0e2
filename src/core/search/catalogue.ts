import type text from '../../../locales/en/alternatives.json';
import type { Design, Entries } from '../design/design';
import type { Solved } from '../design/evaluate';
import type { Unit } from '../quantity/units';
import type { Calculator } from '../worksheet/calculator';
import type { Problem } from '../worksheet/findings';
import type { Cure } from './fixes';
import type { Limits, OwnWishFields, Wishes } from './limits';
import type { Figures, Row } from './rows';

declare module '../worksheet/message' {
  interface Texts {
    alternatives: typeof text;
  }
}

/** A drive that passes its checks. */
export interface Found {
  figures: Figures;
  /** Called only for the drives that are kept. */
  describe(): Omit<Row, keyof Figures>;
}

/** What a search starts from: a design whose entries have been read, in SI. */
export interface Request {
  design: Design;
  inputs: Entries;
  overrides: Entries;
  wishes: Wishes;
  /** The wanted centre distance, or else the present one. */
  wanted: number;
}

/** Gives the drives that pass their checks. It may leave out any that are outside the limits. */
export type Finder = (limits: Limits) => Found[];

/**
 * One calculator's standard parts, as the search and the fixes see them.
 * Build one with `listedCatalogue`, unless it has too many drives to put each through `solve`.
 */
export interface Catalogue<Solution = unknown> {
  calculator: Calculator<Solution>;
  /** The unit that its lengths are written in. */
  unit: Unit;
  /** Its sections, profiles, chains or materials. */
  sectionNames: readonly string[];
  /** The keys under `search` that not every kind has. */
  wishes: OwnWishFields;
  /** Overrides that were read for one drive, and go with it. */
  driveOverrides: string[];
  finder(request: Request): Finder | Problem;
  /** The design's own drive. */
  present(solved: Solved<Solution>): Pick<Row, 'id' | 'centreDistance' | 'overallLength' | 'shaftLoad'>;
  /** The nearest cure of each failed check that has one. */
  cures(design: Design, solved: Solved<Solution>): Cure[];
}
