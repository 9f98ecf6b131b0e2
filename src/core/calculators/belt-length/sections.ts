import { inchBelt } from '../families/sections/inch';
import { metricBelt } from '../families/sections/metric';
import { toSi } from '../../quantity/units';
import { profiles } from '../../tables/inch-v-belts.json';
import { at, nearestIndex } from '../../tables/lookup';
import { sections } from '../../tables/metric-v-belts.json';
import type { Belt } from '../families/v-belt/method';

/** By top width, which is how a fitter finds one. */
export const SECTION_NAMES = ['Z', 'SPZ', 'A', 'SPA', 'B', 'SPB', 'C', 'SPC', 'D', 'E'] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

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
  /** Datum less inside length. The tables have it for A to E only. */
  insideToDatum?: number;
  /** Metric and inch sizes together, by rising length: A to E run in the same grooves. */
  belts: StockBelt[];
}

const mm = (value: number): number => toSi(value, 'mm');

function build(name: SectionName): Section {
  const table = sections[name];
  const inch = Object.hasOwn(profiles, name) ? profiles[name as keyof typeof profiles] : undefined;
  const narrow = table.family === 'narrow';
  // Shops sell "A 1250" by its inside length too, so a classical belt's name says which length it means.
  const metric = ({ name, length }: Belt): StockBelt => ({
    name: narrow ? name : `${name} Ld`,
    length,
    system: 'metric',
  });
  const belts: StockBelt[] = [
    ...table.lengths.map((size) => metric(metricBelt(name, size))),
    ...(inch?.designations ?? []).map((size) => ({ ...inchBelt(name, size), system: 'inch' as const })),
  ];
  return {
    name,
    narrow,
    topWidth: mm(table.topWidth),
    height: mm(table.height),
    pitchOffset: mm(table.groove.aboveDatum),
    leastDiameter: mm(at(table.diameters, 0)),
    insideToDatum: inch && toSi(inch.insideToDatum, 'in'),
    belts: belts.sort((a, b) => a.length - b.length),
  };
}

export const SECTIONS = Object.fromEntries(SECTION_NAMES.map((name) => [name, build(name)])) as Record<
  SectionName,
  Section
>;

export const CLASSICAL = Object.values(SECTIONS).filter(({ narrow }) => !narrow);

/** Of belts by rising length; undefined if there are none. */
export function nearestBelt<B extends { length: number }>(belts: B[], length: number): B | undefined {
  const lengths = belts.map((belt) => belt.length);
  return belts[nearestIndex(lengths, length)];
}
