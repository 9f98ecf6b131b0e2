import { atMost } from '../../../quantity/compare';
import { fromSi, toSi, type Unit } from '../../../quantity/units';
import { at, extrapolate } from '../../../tables/lookup';

export interface Boundary {
  smaller: string;
  larger: string;
  power: number[];
  speed: number[];
}

export interface SectionChart {
  powerUnit: string;
  boundaries: Boundary[];
}

/** The power, W, at which a boundary stands: straight on log-log axes, continued below and upright above. */
export function boundaryPower(chart: SectionChart, { power, speed }: Boundary, rotation: number): number {
  const rpm = Math.min(fromSi(rotation, 'rpm'), at(speed, -1));
  const logPower = extrapolate(speed.map(Math.log), power.map(Math.log), Math.log(rpm)).y;
  return toSi(Math.exp(logPower), chart.powerUnit as Unit);
}

export const chartSections = ({ boundaries }: SectionChart): string[] => [
  ...boundaries.map(({ smaller }) => smaller),
  at(boundaries, -1).larger,
];

export function sectionFromChart(chart: SectionChart, designPower: number, rotation: number): string {
  const boundary = chart.boundaries.find((each) => atMost(designPower, boundaryPower(chart, each, rotation)));
  return boundary?.smaller ?? at(chart.boundaries, -1).larger;
}
