import { atLeast, atMost } from '../../quantity/compare';
import { fromSi, toSi } from '../../quantity/units';
import { beltRatingsNPerMm, safetyFactor as table, startAllowance } from '../../tables/conveyors.json';
import { at, bandUpTo } from '../../tables/lookup';
import { carcassFor, coverMarksOf, orderOf, type BeltOrder } from './beltOrder';
import type { Conveyor } from './conveyor';
import { sum } from './walk';

const SMALL_LUMPS = toSi(30, 'mm');
export const LIGHT_PLY = toSi(15, 'kgf/cm');

export interface Belt {
  loopTime: number;
  /** The table's safety factor, and the least that fasteners or heat resistance allow. */
  listedFactor: number;
  leastFactor?: number;
  safetyFactor: number;
  /** Breaking strengths per width. */
  requiredStrength: number;
  requiredPlyStrength?: number;
  beltRating?: number;
  /** A single-ply or steel-cord carcass counts as one ply unless the user says otherwise. */
  plies?: number;
  /** The working tension of the user's belt, and the share of it that a start may reach. */
  ratedTension?: number;
  startAllowance?: number;
  /** Left out for a single-ply carcass, and beyond the strongest class. */
  order?: BeltOrder;
}

function allowanceFor(plyRating: number | undefined): number | undefined {
  if (plyRating === undefined) return undefined;
  return startAllowance[atMost(plyRating, LIGHT_PLY) ? 'upTo15KgfPerCmPerPly' : 'above'].preferred;
}

export const wearMarksOf = ({ inputs, density, abrasion }: Conveyor, loopTime: number): number[] =>
  coverMarksOf(loopTime, inputs.lumpSize ?? 0, density, abrasion);

function orderFor(conveyor: Conveyor, strength: number, loopTime: number): BeltOrder | undefined {
  const { inputs, overrides, density } = conveyor;
  const { beltWidth: width, troughAngle: trough, plies } = inputs;
  if (inputs.carcass === 'singlePly') return undefined;
  const carcass = carcassFor({
    strength,
    width,
    trough,
    density,
    plies,
    steelCord: inputs.carcass === 'steelCord',
  });
  return (
    carcass &&
    orderOf(carcass, width, overrides.coverScore ?? sum(wearMarksOf(conveyor, loopTime)), overrides)
  );
}

/** Breaking strength per width, N/m: safety factor × highest tension (N) / width (m), as in the Persian conveyor handbook. */
export function beltOf(conveyor: Conveyor, maxTension: number): Belt {
  const { inputs, overrides, profile, abrasive } = conveyor;
  const { carcass, beltWidth, plyRating } = inputs;
  const loopTime = (2 * profile.length) / inputs.beltSpeed;
  const row = at(table[carcass], bandUpTo(table.loopMinutesUpTo, fromSi(loopTime, 'min')));
  const listedFactor = at(row, (abrasive ? 2 : 0) + (atMost(inputs.lumpSize ?? 0, SMALL_LUMPS) ? 0 : 1));
  const floors = (['mechanicalFasteners', 'heatResistant'] as const)
    .filter((key) => inputs[key])
    .map((key) => table.atLeast[key]);
  const safetyFactor = overrides.safetyFactor ?? Math.max(listedFactor, ...floors);
  const requiredStrength = (safetyFactor * maxTension) / beltWidth;
  const plies = inputs.plies ?? (carcass === 'multiPly' ? undefined : 1);
  return {
    loopTime,
    listedFactor,
    leastFactor: floors.length > 0 ? Math.max(...floors) : undefined,
    safetyFactor,
    requiredStrength,
    requiredPlyStrength: plies && requiredStrength / plies,
    beltRating: beltRatingsNPerMm[carcass === 'steelCord' ? 'steelCord' : 'fabric']
      .map((rating) => toSi(rating, 'N/mm'))
      .find((rating) => atLeast(rating, requiredStrength)),
    plies,
    ratedTension: plies && plyRating && beltWidth * plies * plyRating,
    startAllowance: overrides.startAllowance ?? allowanceFor(plyRating),
    order: orderFor(conveyor, requiredStrength, loopTime),
  };
}

export interface Rating {
  /** The working tension, N, and the share of it that a start may reach. */
  tension: number;
  startAllowance: number;
}

/** Of the user's belt; if none is described, of the belt to order. */
export function ratingOf({ inputs, overrides }: Conveyor, belt: Belt): Rating | undefined {
  const { order, safetyFactor, ratedTension } = belt;
  const working = order && inputs.plyRating === undefined ? order.carcass.strength / safetyFactor : undefined;
  const tension = ratedTension ?? (working && working * inputs.beltWidth);
  const allowance =
    overrides.startAllowance ??
    belt.startAllowance ??
    allowanceFor(working && working / (order?.carcass.plies ?? 1));
  return tension && allowance ? { tension, startAllowance: allowance } : undefined;
}
