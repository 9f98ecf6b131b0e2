/** A section's entry in the table of stock lengths. A range is its first size, its last and its step. */
export interface StockList {
  ranges: number[][];
  extras: number[];
  rare: number[];
}

export const risingSet = (sizes: number[]): number[] => [...new Set(sizes)].sort((a, b) => a - b);

/** Every listed size, rising. */
export const listedSizes = ({ ranges, extras }: StockList): number[] =>
  risingSet([
    ...ranges.flatMap(([first = 0, last = 0, step = 1]) =>
      Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step),
    ),
    ...extras,
  ]);

/** The sizes that three makers or more list, rising. */
export const commonSizes = (list: StockList): number[] =>
  listedSizes(list).filter((size) => !list.rare.includes(size));
