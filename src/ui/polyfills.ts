/** The copying array methods, which Chrome 109 lacks. The page and each worker import this file first. */
const ARRAY_METHODS = {
  toSorted<T>(this: T[], compare?: (a: T, b: T) => number): T[] {
    return [...this].sort(compare);
  },
  toReversed<T>(this: T[]): T[] {
    return [...this].reverse();
  },
  toSpliced<T>(this: T[], ...change: [start: number, count: number, ...items: T[]]): T[] {
    const copy = [...this];
    copy.splice(...change);
    return copy;
  },
  with<T>(this: T[], index: number, value: T): T[] {
    const whole = Math.trunc(index) || 0;
    const at = whole < 0 ? whole + this.length : whole;
    if (at < 0 || at >= this.length) throw new RangeError(`Invalid index: ${index}`);
    const copy = [...this];
    copy[at] = value;
    return copy;
  },
};

for (const [name, value] of Object.entries(ARRAY_METHODS)) {
  if (name in Array.prototype) continue;
  Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}
