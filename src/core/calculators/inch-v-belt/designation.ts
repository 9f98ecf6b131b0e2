export interface Designation {
  section?: string;
  size: number;
}

const NARROW = /^([35]VX?|8V)?[ -]?([1-9]\d{2,3})$/;
const CLASSICAL = /^([A-C]X?|[DE])?[ -]?([1-9]\d{1,2})([.,]\d\d?| ?½| 1\/2)?$/;

/** Whether inputs, read or as entered, are about 3V to 8V: by the section, else the belt's name, else the family. */
export function isNarrow({
  section,
  designation,
  family,
}: {
  section?: unknown;
  designation?: unknown;
  family?: unknown;
}): boolean {
  const named = String(section ?? (/[a-z]/i.test(String(designation ?? '')) ? designation : ''));
  return named ? /v/i.test(named) : family === 'narrow';
}

/** Reads `75`, `A75`, `A 41 1/2` or `5V1000`. A bare number is a narrow belt's only among narrow sections. */
export function readDesignation(text: string, narrow: boolean): Designation | undefined {
  const upper = text.toUpperCase();
  const [, section, whole, part = ''] =
    (upper.includes('V') || (narrow && /^\d/.test(upper)) ? NARROW : CLASSICAL).exec(upper) ?? [];
  if (!whole) return undefined;
  return { section, size: Number(whole + (/[½/]/.test(part) ? '.5' : part.replace(',', '.'))) };
}
