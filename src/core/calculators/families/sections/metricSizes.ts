import { atMost } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { at, nearestIndex } from '../../../tables/lookup';
import { sections } from '../../../tables/metric-v-belts.json';
import type { Belt, Pulley, SectionSizes } from '../v-belt/method';
import { METRIC_NAMES } from './names';

export type SectionName = keyof typeof sections;

export interface MetricSizes extends SectionSizes {
  name: SectionName;
  family: string;
  /** Of the belt itself, m. */
  topWidth: number;
  height: number;
}

const mm = (value: number): number => toSi(value, 'mm');

export const SECTION_NAMES: SectionName[] = [...METRIC_NAMES];

export const metricBelt = (section: string, size: number): Belt => ({
  name: `${section} ${Math.round(size)}`,
  length: mm(size),
  size,
});

/** `smaller` are further pulley diameters, mm, under the section's own. */
export function metricSizes(name: SectionName, smaller: number[] = []): MetricSizes {
  const table = sections[name];
  const { groove, lengths } = table;
  const diameters = [...smaller, ...table.diameters].map(mm);
  const pulley = (datum: number): Pulley => ({
    datum,
    pitch: datum,
    outside: datum + 2 * mm(groove.aboveDatum),
    groove: {
      angle: toSi(
        atMost(datum, mm(groove.smallAngleUpToDiameter)) ? groove.smallAngle : groove.largeAngle,
        'deg',
      ),
      topWidth: mm(groove.topWidth),
      datumWidth: mm(table.datumWidth),
      depth: mm(groove.depth),
      aboveDatum: mm(groove.aboveDatum),
      spacing: mm(groove.spacing),
      edge: mm(groove.edge),
    },
  });
  return {
    name,
    profile: name,
    family: table.family,
    narrow: table.family === 'narrow',
    topWidth: mm(table.topWidth),
    height: mm(table.height),
    mass: table.mass,
    stiffness: table.stiffness,
    maxBeltSpeed: table.maxBeltSpeed,
    maxFlexRate: table.maxFlexRate,
    minDiameter: at(diameters, 0),
    testForce: table.testForce,
    deflectionCurveOffset: table.deflectionCurveOffset,
    smallDiameters: diameters,
    belts: lengths.map((size) => metricBelt(name, size)),
    pulley,
    // An odd small pulley may lie just above the nearest standard size; it then pairs with its own size.
    partner: (small, ratio) =>
      pulley(Math.max(small.datum, at(diameters, nearestIndex(diameters, small.datum * ratio)))),
  };
}
