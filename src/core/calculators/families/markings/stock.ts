import { fromSi } from '../../../quantity/units';
import { stock as furtherLists } from '../../../tables/belt-markings.json';
import { at } from '../../../tables/lookup';
import { cogged as coggedLists, inch as inchLists } from '../../../tables/stock-lengths.json';
import { inchBelts } from '../sections/inchSizes';
import { metricSizes, SECTION_NAMES as METRIC_NAMES } from '../sections/metricSizes';
import { NARROW_NAMES, narrowSizes } from '../sections/narrowInchSizes';
import { listedSizes, type StockList } from '../sections/stockSizes';
import { beltOf, longerBy, prefixOf, runningLength, usualForm, type Belt, type System } from './belt';
import { FORMS, INCH_WIDTHS, type Basis, type FormName } from './forms';
import { sectionNamed, type BeltSection, type BySection } from './sections';

const LISTS: BySection<Omit<StockList, 'rare'>> = { ...inchLists, ...coggedLists, ...furtherLists };

function numbersOf({ name, plain }: BeltSection): number[] {
  const list = LISTS[name] ?? LISTS[plain];
  if (list) return listedSizes({ rare: [], ...list });
  const narrow = NARROW_NAMES.find((each) => each === name);
  if (narrow) return narrowSizes(narrow).belts.map(({ size }) => size / 10);
  return name === 'E' ? inchBelts(name).map(({ size }) => size) : [];
}

function listStock(section: BeltSection): Belt[] {
  const form = usualForm(section);
  const belts = (numbers: number[], system: System, basis: Basis): Belt[] =>
    numbers.map((number) => beltOf({ form, section, number, system, basis }));
  const classical = form === 'letter';
  const metric = METRIC_NAMES.find((each) => each === (classical ? section.plain : section.name));
  const { unit, basis } = FORMS[form];
  return [
    ...belts(numbersOf(section), unit === 'mm' ? 'metric' : 'inch', classical ? 'inside' : basis),
    ...belts(metric ? metricSizes(metric).belts.map(({ size }) => size) : [], 'metric', 'datum'),
  ].sort((a, b) => runningLength(a) - runningLength(b));
}

const listed: BySection<Belt[]> = {};

/** A section's stock belts in both systems, by rising length. ZX, and metric AX to CX, borrow the plain belts' sizes. */
export const stockOf = (section: BeltSection): Belt[] => (listed[section.name] ??= listStock(section));

export function nearestTo(belt: Belt, belts: Belt[]): Belt | undefined {
  const off = (other: Belt): number => Math.abs(longerBy(other, belt));
  return belts.length > 0
    ? belts.reduce((best, other) => (off(other) <= off(best) ? other : best))
    : undefined;
}

/** The section of the other system that runs in the same groove and is no weaker. */
const COUNTERPARTS: BySection<string> = {
  ...{ SPZ: '3V', SPB: '5V', XPZ: '3VX', XPB: '5VX', '3V': 'SPZ', '5V': 'SPB', '3VX': 'XPZ', '5VX': 'XPB' },
  ...{ '3L': 'Z', '4L': 'A', '5L': 'B', M: 'Z', AV10: 'XPZ', AV13: 'XPA' },
  ...{ '8.5x8': 'SPZ', '11x10': 'SPA', '14x10': 'B', '14x13': 'SPB', '19x12.5': 'C' },
};

/** A banded belt is replaced by one with as many ribs. */
export const bandedLike = (belt: Belt, { ribs }: Belt): Belt => (ribs ? beltOf({ ...belt, ribs }) : belt);

/** The nearest stock size in the other system, or in the next stronger kind; undefined if there is none. */
export function equivalentOf(belt: Belt): Belt | undefined {
  const counterpart = COUNTERPARTS[belt.section.name];
  const stock = stockOf(counterpart ? sectionNamed(counterpart) : belt.section);
  const system = counterpart || belt.system === 'metric' ? 'inch' : 'metric';
  const classical = stock[0]?.form === 'letter';
  if (!classical && !counterpart) return undefined;
  const offered = classical ? stock.filter((each) => each.system === system) : stock;
  const nearest = nearestTo(belt, offered);
  if (!nearest) return undefined;
  // Light-duty belts are made shorter than the classical lists reach, and shops name those by the same rule.
  const short = classical && counterpart && nearest === at(offered, 0);
  const inches = short ? Math.round(fromSi(longerBy(belt, nearest), 'in')) : 0;
  return bandedLike(inches < 0 ? beltOf({ ...nearest, number: nearest.number + inches }) : nearest, belt);
}

/** Other ways in which shops write this same belt. Lengths are rounded to the millimetre. */
export function otherNames(belt: Belt): string[] {
  const { section, system, number } = belt;
  const written = (form: FormName, basis: Basis): string[] => {
    const length = belt[basis];
    if (!length || prefixOf(form, form === 'width' ? section.plain : section.name) === undefined) return [];
    return [
      beltOf({ ...belt, form, basis, system: 'metric', number: Math.round(fromSi(length, 'mm')) }).name,
    ];
  };
  const inchWidth = Object.keys(INCH_WIDTHS).find((width) => INCH_WIDTHS[width] === section.name);
  const inches = belt.outside && Math.round(10 * fromSi(belt.outside, 'in')) / 10;
  const inchForm = usualForm(section);
  return [
    ...written('width', 'inside'),
    ...written('letter', 'datum'),
    ...written('wedge', 'datum'),
    ...(belt.ribs ? [] : written('narrowMm', 'outside')),
    ...(system === 'metric' && inches && FORMS[inchForm].unit === 'tenths'
      ? [
          beltOf({
            ...belt,
            form: inchForm,
            system: 'inch',
            basis: 'outside',
            number: Math.round(inches * 2) / 2,
          }).name,
        ]
      : []),
    ...(inchWidth && system === 'inch' && belt.basis === 'outside' ? [`${inchWidth}" x ${number}"`] : []),
  ].filter((name) => name !== belt.name);
}
