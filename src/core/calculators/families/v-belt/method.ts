import type { Interpolation } from '../../../tables/lookup';
import type { SectionChart } from './sectionChart';

/** One pulley's grooves. Metres and radians. */
export interface Groove {
  angle: number;
  topWidth: number;
  datumWidth: number;
  depth: number;
  /** From the datum line out to the rim. */
  aboveDatum: number;
  spacing: number;
  edge: number;
}

export interface Pulley {
  datum: number;
  /** Sets the ratio and the belt speed. The metric method takes it as the datum diameter. */
  pitch: number;
  outside: number;
  groove: Groove;
}

export interface Belt {
  name: string;
  /** Datum length. */
  length: number;
  /** What the length factor is looked up by: an inch belt's number, a metric belt's length in mm. */
  size: number;
}

/** The basic rating of one belt, W. Each method adds how it got there. */
export interface Rating {
  power: number;
  aboveTable?: boolean;
  estimate?: boolean;
}

/** A belt section's sizes, limits, pulleys and stock belts: all but its ratings. All in SI. */
export interface SectionSizes {
  name: string;
  /** Its region of the section chart: A for AX. */
  profile: string;
  mass: number;
  stiffness: number;
  maxBeltSpeed: number;
  maxFlexRate: number;
  minDiameter: number;
  testForce: number | null;
  deflectionCurveOffset: number | null;
  /** Standard datum diameters to try for the small pulley, rising. */
  smallDiameters: number[];
  /** Stock belts, by rising length. */
  belts: Belt[];
  pulley(datum: number): Pulley;
  /** The large pulley for a wanted ratio. */
  partner(small: Pulley, ratio: number): Pulley;
}

/** A section with its ratings, as a design method needs it. */
export interface Section<R extends Rating = Rating> extends SectionSizes {
  /** Undefined outside the rating table. */
  rate(small: Pulley, speed: number, ratio: number): R | undefined;
  lengthFactor(belt: Belt): Interpolation | undefined;
}

/** What differs between the inch and the metric method, for one set of inputs. */
export interface Method<R extends Rating = Rating> {
  chart: SectionChart;
  /** The sections to try: one, if the user named it. */
  sections: Section<R>[];
  /** Which diameter goes with the belt's length. */
  lengthBasis: 'datum' | 'pitch';
  arcCurve: { x: number[]; factor: number[] };
  /** The input that names the belt. */
  beltField: string;
  /** The belt that the user gave, if any. */
  givenBelt(section: Section<R>): Belt | undefined;
}
