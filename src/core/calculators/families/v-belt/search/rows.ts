import { q } from '../../../../quantity/quantity';
import type { Results } from '../../../../worksheet/calculator';
import type { Drive } from '../drive';
import { fittingOf } from '../fitting';
import type { Edit } from './catalogue';
import type { Found, Side } from './enumerate';
import type { Aim } from './limits';

/** A drive as plain data, in SI. A figure that is also a result has that result's key. */
export interface Figures {
  section: string;
  belt: string;
  beltCount: number;
  smallDiameter: number;
  largeDiameter: number;
  centreDistance: number;
  /** From the wanted distance, signed. */
  centreShift: number;
  /** Over the rims of both pulleys: the drive's size. */
  overallLength: number;
  faceWidth: number;
  staticShaftLoad: number;
  drivenSpeed: number;
  speedError: number;
  beltSpeed: number;
  smallWrap: number;
  beltsNeeded: number;
  owned: Side[];
  /** Its rating is read beyond the printed table. */
  estimate: boolean;
}

export interface Row extends Figures {
  id: string;
  /** Makes it the design's drive. */
  edit: Edit;
}

export const idOf = ({ belt, small, large, beltCount }: Drive): string =>
  `${beltCount} ${belt.name} ${Math.round(small.datum * 1e8)} ${Math.round(large.datum * 1e8)}`;

export const overallLengthOf = ({ loop, small, large }: Drive): number =>
  loop.centreDistance + (small.outside + large.outside) / 2;

export const figuresOf = ({ drive, owned }: Found, designPower: number, wanted: number): Figures => ({
  section: drive.section.name,
  belt: drive.belt.name,
  beltCount: drive.beltCount,
  smallDiameter: drive.small.datum,
  largeDiameter: drive.large.datum,
  centreDistance: drive.loop.centreDistance,
  centreShift: drive.loop.centreDistance - wanted,
  overallLength: overallLengthOf(drive),
  faceWidth: drive.faceWidth,
  staticShaftLoad: fittingOf(designPower, drive, {}).staticShaftLoad,
  drivenSpeed: drive.drivenSpeed,
  speedError: drive.speedError,
  beltSpeed: drive.beltSpeed,
  smallWrap: drive.loop.smallWrap,
  beltsNeeded: drive.beltsNeeded,
  owned,
  estimate: drive.rating?.estimate ?? false,
});

export const resultsOf = (row: Figures): Results => ({
  section: row.section,
  belt: row.belt,
  beltCount: row.beltCount,
  beltsNeeded: row.beltsNeeded,
  smallDiameter: q(row.smallDiameter, 'length'),
  largeDiameter: q(row.largeDiameter, 'length'),
  centreDistance: q(row.centreDistance, 'length', 'tape'),
  centreShift: q(row.centreShift, 'length', 'tape'),
  overallLength: q(row.overallLength, 'length', 'tape'),
  faceWidth: q(row.faceWidth, 'length'),
  staticShaftLoad: q(row.staticShaftLoad, 'force'),
  drivenSpeed: q(row.drivenSpeed, 'rotation'),
  speedError: q(row.speedError, 'share'),
  beltSpeed: q(row.beltSpeed, 'velocity'),
  smallWrap: q(row.smallWrap, 'angle'),
});

/** The counts on which drives are compared. On each, the one nearer to zero is the better. */
export const COUNTS = [
  'beltCount',
  'overallLength',
  'faceWidth',
  'staticShaftLoad',
  'speedError',
  'centreShift',
] as const;
export type Count = (typeof COUNTS)[number];

/** A figure's size without its last bits, so that 100/200 and 125/250 mm tie on speed. */
export const score = (figure: number): number => Math.round(Math.abs(figure) * 1e9);

function sortedBy<T>(items: T[], keysOf: (item: T) => number[]): { item: T; keys: number[] }[] {
  return items
    .map((item) => ({ item, keys: keysOf(item) }))
    .sort((a, b) => {
      let index = 0;
      while (index < a.keys.length && a.keys[index] === b.keys[index]) index++;
      return (a.keys[index] ?? 0) - (b.keys[index] ?? 0);
    });
}

function beats(a: number[], b: number[]): boolean {
  let better = false;
  for (let index = a.length - 1; index >= 0; index--) {
    const lead = (b[index] as number) - (a[index] as number);
    if (lead < 0) return false;
    better ||= lead > 0;
  }
  return better;
}

/** Drops each drive that another matches on every count and betters on one. Pulleys to buy count too. */
export function unbeaten<T extends { figures: Figures }>(drives: T[]): T[] {
  const scoresOf = ({ figures }: T): number[] => [
    ...COUNTS.map((count) => score(figures[count])),
    -figures.owned.length,
  ];
  // In this order a drive can only be beaten by an earlier one, and then by one that was kept.
  const kept: { item: T; keys: number[] }[] = [];
  for (const next of sortedBy(drives, scoresOf)) {
    let index = kept.length - 1;
    while (index >= 0 && !beats((kept[index] as typeof next).keys, next.keys)) index--;
    if (index < 0) kept.push(next);
  }
  return kept.map(({ item }) => item);
}

const AIMED_AT: Record<Aim, Count> = {
  'fewest-belts': 'beltCount',
  'most-compact': 'overallLength',
  'lowest-shaft-load': 'staticShaftLoad',
  'closest-speed': 'speedError',
};

/** Best first. Ties go to the user's own pulleys, few belts, small pulleys, then speed and distance. */
export const ranked = <T extends Figures>(rows: T[], aim: Aim): T[] =>
  sortedBy(rows, (row) =>
    [
      row[AIMED_AT[aim]],
      2 - row.owned.length,
      row.beltCount,
      row.largeDiameter,
      row.speedError,
      row.centreShift,
    ].map(score),
  ).map(({ item }) => item);
