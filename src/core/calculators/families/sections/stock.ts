import { nearestIndex } from '../../../tables/lookup';
import { inchBelts, insideToDatumOf } from './inchSizes';
import { metricSizes } from './metricSizes';
import { STOCK_NAMES } from './names';

export type SectionName = (typeof STOCK_NAMES)[number];

export type System = 'metric' | 'inch';

export interface StockBelt {
  name: string;
  /** Datum length, m. */
  length: number;
  system: System;
}

/** A V-belt section as it is measured and bought. Metres. */
export interface Section {
  name: SectionName;
  narrow: boolean;
  topWidth: number;
  height: number;
  /** From the rim of a standard metric groove down to its datum line. */
  pitchOffset: number;
  /** The smallest rated pulley. */
  leastDiameter: number;
  /** Datum minus inside length. The tables have it for A to E only. */
  insideToDatum?: number;
  /** Metric and inch sizes together, by rising length: A to E run in the same grooves. */
  belts: StockBelt[];
}

/** Joins the metric and the inch description of a section. */
function inStock(name: SectionName): Section {
  const { family, topWidth, height, minDiameter, pulley, belts: metricBelts } = metricSizes(name);
  const narrow = family === 'narrow';
  const insideToDatum = insideToDatumOf(name);
  const belts: StockBelt[] = [
    // Shops sell "A 1250" by its inside length too, so a classical belt's name says which length it means.
    ...metricBelts.map((belt) => ({
      name: narrow ? belt.name : `${belt.name} Ld`,
      length: belt.length,
      system: 'metric' as const,
    })),
    ...(insideToDatum === undefined ? [] : inchBelts(name)).map((belt) => ({
      ...belt,
      system: 'inch' as const,
    })),
  ];
  return {
    name,
    narrow,
    topWidth,
    height,
    pitchOffset: pulley(minDiameter).groove.aboveDatum,
    leastDiameter: minDiameter,
    insideToDatum,
    belts: belts.sort((a, b) => a.length - b.length),
  };
}

export const SECTIONS = Object.fromEntries(STOCK_NAMES.map((name) => [name, inStock(name)])) as Record<
  SectionName,
  Section
>;

export const CLASSICAL = Object.values(SECTIONS).filter(({ narrow }) => !narrow);

/** Of belts by rising length; undefined if there are none. */
export function nearestBelt<B extends { length: number }>(belts: B[], length: number): B | undefined {
  const lengths = belts.map((belt) => belt.length);
  return belts[nearestIndex(lengths, length)];
}
