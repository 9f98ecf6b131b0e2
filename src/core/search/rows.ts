import type { Results } from '../worksheet/calculator';
import type { Value } from '../worksheet/message';
import type { Edit } from './edit';
import type { Aim } from './limits';

export type Side = 'small' | 'large';

/** What drives of every kind are limited, compared and ranked by, in SI. */
export interface Figures {
  section: string;
  /** Belts side by side. 1 for every kind but V-belts. */
  beltCount: number;
  smallDiameter: number;
  largeDiameter: number;
  centreDistance: number;
  /** From the wanted distance, signed. */
  centreShift: number;
  /** Over the rims of both pulleys: the drive's size. */
  overallLength: number;
  width: number;
  shaftLoad: number;
  /** Signed. */
  speedError: number;
  /** The pulleys that the user has already. */
  owned: Side[];
}

/** A drive as plain data. */
export interface Row extends Figures {
  id: string;
  /** The belt or chain, then the wheels. */
  name: [Value, Value];
  results: Results;
  /** Result keys whose value is an estimate. */
  estimates: string[];
  /** Makes it the design's drive. */
  edit: Edit;
}

/** The counts on which drives are compared. On each, the one nearer to zero is the better. */
export const COUNTS = [
  'beltCount',
  'overallLength',
  'width',
  'shaftLoad',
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
  narrowest: 'width',
  'lowest-shaft-load': 'shaftLoad',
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
