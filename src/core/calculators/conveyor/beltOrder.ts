import { atLeast, atMost, roundUp } from '../../quantity/compare';
import { fromSi, toSi } from '../../quantity/units';
import { covers, fabricBelts, steelCordBelts } from '../../tables/conveyor-components.json';
import { at, bandUpTo } from '../../tables/lookup';

export type CarcassKind = 'fabric' | 'steelCord';

/** A class of belt, in SI. For steel cord, `thickness` is the cord's diameter. */
export interface Carcass {
  kind: CarcassKind;
  name: string;
  strength: number;
  plies?: number;
  thickness: number;
  /** kg/m². */
  areaMass: number;
  modulus: number;
  /** The cover that it has before any is added for wear, mm. */
  baseCoverMm: number;
}

/** The belt as it is ordered. */
export interface BeltOrder {
  carcass: Carcass;
  coverScore: number;
  topCover: number;
  bottomCover: number;
  thickness: number;
  /** kg/m. */
  mass: number;
}

/** A feed that is neither gentle nor harsh, and a fabric belt's least cover, mm. */
const FEED_SCORE = 2;
const FABRIC_COVER = 1.5;

export const FABRIC = fabricBelts.strengthNPerMm.map((rating, row): Carcass => {
  const [strength, plies] = [toSi(rating, 'N/mm'), at(fabricBelts.plies, row)];
  return {
    kind: 'fabric',
    name: `EP ${rating}/${plies}`,
    strength,
    plies,
    thickness: toSi(at(fabricBelts.carcassMm, row), 'mm'),
    areaMass: at(fabricBelts.carcassKgPerM2, row),
    modulus: fabricBelts.modulusOverStrength * strength,
    baseCoverMm: FABRIC_COVER,
  };
});

export const STEEL_CORD = steelCordBelts.strengthNPerMm.map((rating, row): Carcass => ({
  kind: 'steelCord',
  name: `ST ${rating}`,
  strength: toSi(rating, 'N/mm'),
  thickness: toSi(at(steelCordBelts.cordMm, row), 'mm'),
  // A class with no published mass takes the next stronger one's.
  areaMass: at(
    steelCordBelts.carcassKgPerM2.slice(row).filter((mass) => mass !== null),
    0,
  ),
  modulus: steelCordBelts.modulusOverStrength * toSi(rating, 'N/mm'),
  baseCoverMm: at(steelCordBelts.usualCoverMm, row),
}));

const LEAST_WIDTHS = fabricBelts.leastWidthMm.filter((widths) => widths !== null);

/** The least width at which a row troughs, m. The last row has no figure, and is no more supple than the one before. */
function leastWidthOf(row: number, trough: number): number {
  const column = bandUpTo(fabricBelts.troughUpToDeg, fromSi(trough, 'deg'));
  return trough === 0 ? 0 : toSi(at(LEAST_WIDTHS[row] ?? at(LEAST_WIDTHS, -1), column), 'mm');
}

export const narrowestFabric = (trough: number): number => leastWidthOf(0, trough);

export interface BeltNeed {
  /** Breaking strength per width, N/m. */
  strength: number;
  width: number;
  trough: number;
  /** Left out, the heaviest load is assumed. */
  density?: number;
  steelCord?: boolean;
  /** Taken if such a belt fits. */
  plies?: number;
}

/** The first fabric belt that is strong enough, troughs and bears the load; failing that, steel cord. */
export function carcassFor({
  strength,
  width,
  trough,
  density,
  steelCord,
  plies,
}: BeltNeed): Carcass | undefined {
  const column = bandUpTo(fabricBelts.densityUpToTPerM3, fromSi(density ?? Infinity, 't/m3'));
  const isStrong = (carcass: Carcass): boolean => atLeast(carcass.strength, strength);
  // Steel cord is no cure for a belt too narrow for any fabric to trough. A note says that it may not.
  const tooNarrow = !atLeast(width, narrowestFabric(trough));
  const fitting = FABRIC.filter((carcass, row) => {
    const greatest = at(fabricBelts.greatestWidthMm, row)?.at(column) ?? Infinity;
    const fits =
      (tooNarrow || atLeast(width, leastWidthOf(row, trough))) && atMost(width, toSi(greatest, 'mm'));
    return !steelCord && fits && isStrong(carcass);
  });
  return fitting.find((carcass) => carcass.plies === plies) ?? fitting[0] ?? STEEL_CORD.find(isStrong);
}

/** DIN 22101's five marks of wear, each from 1 to 3: feed, loop time (s), lump (m), density and abrasion. The thresholds are our own. */
export const coverMarksOf = (
  loopTime: number,
  lump: number,
  density: number | undefined,
  abrasion: number,
): number[] => [
  FEED_SCORE,
  3 - bandUpTo(covers.loopMinutesUpTo, fromSi(loopTime, 'min')),
  1 + bandUpTo(covers.lumpUpToMm, fromSi(lump, 'mm')),
  1 + bandUpTo(covers.densityUpToTPerM3, fromSi(density ?? Infinity, 't/m3')),
  abrasion,
];

/** The middle of DIN's range of cover added for wear, mm. */
export function wearAllowanceMm(score: number): number {
  const range = at(covers.additionMm, bandUpTo(covers.scoreUpTo, score));
  return (at(range, 0) + at(range, 1)) / 2;
}

/** Top and bottom cover, mm: the next stock pair, or else a bottom of at least a third of the top. Our own rule. */
function coversMm({ kind, baseCoverMm }: Carcass, score: number): number[] {
  const top = roundUp(baseCoverMm + wearAllowanceMm(score));
  const stock = kind === 'fabric' ? covers.fabricStockMm.find((pair) => at(pair, 0) >= top) : undefined;
  return stock ?? [top, Math.max(baseCoverMm, roundUp(top / 3))];
}

/** The covers' density, kg/m³. */
export const coverDensity = (kind: CarcassKind): number => 1000 * covers.kgPerM2PerMm[kind];

export function orderOf(
  carcass: Carcass,
  width: number,
  coverScore: number,
  own: { topCover?: number; bottomCover?: number } = {},
): BeltOrder {
  const usual = coversMm(carcass, coverScore).map((cover) => toSi(cover, 'mm'));
  const { topCover = at(usual, 0), bottomCover = at(usual, 1) } = own;
  return {
    carcass,
    coverScore,
    topCover,
    bottomCover,
    thickness: carcass.thickness + topCover + bottomCover,
    mass: width * (carcass.areaMass + (topCover + bottomCover) * coverDensity(carcass.kind)),
  };
}
