import { atMost, roundHalfUp } from '../../../quantity/compare';
import { at, bandFrom, between, bracket, interpolate, type Interpolation } from '../../../tables/lookup';
import type { sections } from '../../../tables/ratings/metric-v-belts.json';
import type { Rating } from '../v-belt/method';
import type { SectionName } from './metricSizes';

export type RatingTable = (typeof sections)[SectionName];

/** The working of a rating, in the table's own units: mm, rpm and kW. Only `power` is in W. */
export interface MetricRating extends Rating {
  /** The speed at which the table was read: higher than the pulley's if the pulley is above the table. */
  tableSpeed: number;
  /** One or two rows, each read at that speed. */
  rows: { diameter: number; alongSpeed: Interpolation }[];
  acrossRows: Interpolation;
  fromRatio: number;
  per1000Rpm: number;
  addition: number;
}

/** The ratings of Z, A and B past this speed, rpm, are extrapolated. */
const LAST_PRINTED_SPEED: Partial<Record<SectionName, number>> = { Z: 2800, A: 2800, B: 2800 };

/** Ratings under 400 rpm that were not printed or not legible: whole columns by rpm, and cells by mm and rpm. */
const ESTIMATED_CELLS: Partial<Record<SectionName, string[]>> = {
  Z: ['100', '200'],
  A: ['100'],
  B: ['100'],
  C: ['315 50', '250 100'],
  D: ['355 50', '500 50', '500 350', '560 350'],
};

const isEstimated = (name: SectionName, diameter: number, rpm: number): boolean =>
  ESTIMATED_CELLS[name]?.some((cell) => cell === `${rpm}` || cell === `${diameter} ${rpm}`) ?? false;

/** The basic rating for a small pulley of `diameter` mm at `rpm`; undefined outside the table. */
export function metricRating(
  name: SectionName,
  table: RatingTable,
  diameter: number,
  rpm: number,
  ratio: number,
): MetricRating | undefined {
  const { rating, ratioAddition } = table;
  const largest = at(rating.diameter, -1);
  const aboveTable = !atMost(diameter, largest);
  const tableDiameter = aboveTable ? largest : diameter;
  const tableSpeed = (rpm * diameter) / tableDiameter;
  const pair = bracket(rating.diameter, tableDiameter);
  if (!pair) return undefined;

  const rows: MetricRating['rows'] = [];
  for (const index of new Set(pair)) {
    const powers = at<(number | null)[]>(rating.power, index);
    const alongSpeed = interpolate([0, ...rating.speed], [0, ...powers], tableSpeed);
    if (!alongSpeed) return undefined;
    rows.push({ diameter: at(rating.diameter, index), alongSpeed });
  }
  const [low, high] = [at(rows, 0), at(rows, -1)];
  const acrossRows = between(tableDiameter, low.diameter, low.alongSpeed.y, high.diameter, high.alongSpeed.y);

  const band = bandFrom(ratioAddition.fromRatio, roundHalfUp(ratio, 2));
  const per1000Rpm = at(ratioAddition.per1000Rpm, band);
  const addition = (per1000Rpm * rpm) / 1000;
  return {
    power: (acrossRows.y + addition) * 1000,
    aboveTable,
    estimate:
      !atMost(tableSpeed, LAST_PRINTED_SPEED[name] ?? Infinity) ||
      (tableSpeed < 400 &&
        rows.some(
          ({ diameter: row, alongSpeed: { x1, x2 } }) =>
            isEstimated(name, row, x1) || isEstimated(name, row, x2),
        )),
    tableSpeed,
    rows,
    acrossRows,
    fromRatio: at(ratioAddition.fromRatio, band),
    per1000Rpm,
    addition,
  };
}
