import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import { at, extrapolate, nearestIndex } from '../../../tables/lookup';
import { sections } from '../../../tables/metric-v-belts.json';
import type { Belt, Pulley, Section } from '../v-belt/method';
import { metricRating, type MetricRating, type SectionName } from './metricRating';

export interface MetricSection extends Section<MetricRating> {
  family: string;
}

const mm = (value: number): number => toSi(value, 'mm');

export const SECTION_NAMES = Object.keys(sections) as SectionName[];

export const metricBelt = (section: string, size: number): Belt => ({
  name: `${section} ${Math.round(size)}`,
  length: mm(size),
  size,
});

function build(name: SectionName): MetricSection {
  const table = sections[name];
  const { groove, lengths, lengthFactor } = table;
  const diameters = table.diameters.map(mm);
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
    rate: (small, speed, ratio) =>
      metricRating(name, table, fromSi(small.datum, 'mm'), fromSi(speed, 'rpm'), ratio),
    lengthFactor: ({ size }) =>
      atLeast(size, at(lengths, 0)) && atMost(size, at(lengths, -1))
        ? extrapolate(lengthFactor.length, lengthFactor.factor, size)
        : undefined,
  };
}

export const SECTIONS: MetricSection[] = SECTION_NAMES.map(build);
