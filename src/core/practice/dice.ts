/**
 * The random numbers behind every problem. Links and printed sheets depend on each bit, so nothing here may change.
 * It uses whole numbers and the four operations only, which every engine works out alike.
 */
export interface Dice {
  pick<T>(choices: readonly T[]): T;
  /** One of `least`, `least + step`, … `most`. */
  between(least: number, most: number, step: number): number;
  /** From `least` to `most` times `base`, rounded to a multiple of `step`. */
  times(base: number, least: number, most: number, step: number): number;
}

/** FNV-1a, 32 bits. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return state >>> 0;
}

/** The nearest multiple of `step`, but not zero, as the short decimal that it stands for. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.max(1, Math.round(value / step)) * step).toPrecision(12));

/** A counter, mixed by the finaliser of MurmurHash3. Each name starts a sequence of its own. */
export function diceFor(name: string): Dice {
  let counter = hash(name);
  function next(): number {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 0x100000000;
  }
  const below = (count: number): number => Math.floor(next() * count);
  return {
    pick: <T>(choices: readonly T[]) => choices[below(choices.length)] as T,
    between: (least, most, step) =>
      Number((least + step * below(Math.round((most - least) / step) + 1)).toPrecision(12)),
    times: (base, least, most, step) => roundTo(base * (least + (most - least) * next()), step),
  };
}
