import type { Interpolation, TableId } from '../../../tables/lookup';
import type { Problem } from '../../../worksheet/findings';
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

/** A pulley as a catalogue lists it, with its taper bush. */
export interface StockPulley {
  bush: string;
  grooves: number;
  /** The bush's least and greatest bore. */
  bores: [number, number];
  /** False if the shaft is known, and outside those bores. */
  fits: boolean;
  shallowKeyway: boolean;
  oneMaker: boolean;
  /** Of the belt, m/s. */
  maxSpeed: number;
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
  /** A formula taken to a smaller pulley than it is meant for. It can fail a drive, but not pass one. */
  belowRange?: boolean;
  estimate?: boolean;
}

export interface LengthFactor extends Interpolation {
  /** Continued beyond its table, along the logarithm of length: an estimate. */
  extended?: boolean;
}

/** The arc-of-contact factor by (D − d)/C. */
export interface ArcCurve {
  x: number[];
  factor: number[];
  /** A formula in the small wrap, rad, that is used in place of the table where it gives a value. */
  byWrap?(wrap: number): number | undefined;
}

/** The tensions of one belt, N, less the centrifugal part. */
export interface SideTensions {
  tight: number;
  slack: number;
}

/** Pulley diameters, m, and speeds, rev/s, between which a rating formula holds. */
export interface RatedRange {
  diameter: [number, number];
  speed: [number, number];
}

/** A belt section's sizes, limits, pulleys and stock belts: all but its ratings. All in SI. */
export interface SectionSizes {
  name: string;
  /** Its region of the section chart: A for AX. */
  profile: string;
  mass: number;
  stiffness: number;
  /** The stiffness is the wrapped belt's, for want of the cogged one's. */
  estimatedStiffness?: boolean;
  maxBeltSpeed: number;
  maxFlexRate: number;
  minDiameter: number;
  testForce: number | null;
  deflectionCurveOffset: number | null;
  /** Standard datum diameters to try for the small pulley, rising. */
  smallDiameters: number[];
  /** The standard's belts, by rising length. The automatic pick keeps to these. */
  belts: Belt[];
  /** A wedge section, wrapped or cogged, as against a classical one. */
  narrow?: boolean;
  /** Its pulleys and belts are sold by outside diameter and effective length, which stand for the datum sizes. */
  byOutside?: boolean;
  /** How far the shafts must move in and out, where a table says so. */
  allowances?(belt: Belt): { fitting: number; takeUp: number };
  pulley(datum: number): Pulley;
  /** The large pulley for a wanted ratio. */
  partner(small: Pulley, ratio: number): Pulley;
}

/** A section with its ratings, as a design method needs it. */
export interface Section<R extends Rating = Rating> extends SectionSizes {
  /** The table of its sizes. */
  table: TableId;
  /** The line of belts that the ratings are for, if they are a maker's. */
  maker?: string;
  /** The book that the ratings are from, if they are neither a maker's nor a standard's. */
  textbook?: string;
  /** Goes with a maker's ratings, in place of the method's. */
  arcCurve?: ArcCurve;
  ratedRange?: RatedRange;
  /** `belts`, and the other lengths that are commonly stocked, by rising length. */
  stock: Belt[];
  /** The sizes that few makers list. */
  rareSizes?: number[];
  /** Left out if no catalogue covers the section. Gives undefined for a size that is not listed. */
  stockPulley?(pulley: Pulley, belts: number, shaft: number | undefined): StockPulley | undefined;
  /** Undefined outside the rating table. */
  rate(small: Pulley, speed: number, ratio: number): R | undefined;
  /** Says in its own words why a large enough pulley has no rating. Given nothing, the drive goes on unrated. */
  beyondRatings?(small: Pulley, speed: number): Problem | undefined;
  /** A method's own tensions for one belt's pull, N, and the small wrap, rad, in place of the usual ones. */
  sideTensions?(pull: number, wrap: number): SideTensions;
  lengthFactor(belt: Belt): LengthFactor | undefined;
}

/** What differs between the inch and the metric method, for one set of inputs. */
export interface Method<R extends Rating = Rating> {
  chart: SectionChart;
  /** The sections to try: one, if the user named it. */
  sections: Section<R>[];
  /** Which diameter goes with the belt's length. */
  lengthBasis: 'datum' | 'pitch';
  arcCurve: ArcCurve;
  /** The arc factor is rounded to this many decimals once it is read, as a course does. */
  arcDecimals?: number;
  /** The input that names the belt. */
  beltField: string;
  /** The belt that the user gave, if any. */
  givenBelt(section: Section<R>): Belt | undefined;
}
