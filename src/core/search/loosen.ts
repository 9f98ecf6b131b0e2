import type { Entries } from '../design/design';
import { atLeast, atMost, roundDown, roundUp } from '../quantity/compare';
import { q, written } from '../quantity/quantity';
import type { Unit } from '../quantity/units';
import { at } from '../tables/lookup';
import { say, type Message } from '../worksheet/message';
import type { Catalogue, Finder } from './catalogue';
import { inThreeDigits } from './edit';
import { noLimits, OWNED_USES, type Limits } from './limits';
import type { Figures } from './rows';
import { MAX_SPEED_ERROR } from './tolerances';

/** A way out when nothing fits. */
export interface Loosening {
  message: Message;
  /** The entries to change under the design's `search` key. */
  search: Entries;
}

type Key = keyof Limits;

/** How far a drive lies outside each limit, on a scale of about 0 to 1; 0 where it is within. */
function excessOf(drive: Figures, limits: Limits): Record<Key, number> {
  const over = (value: number, most: number): number => (atMost(value, most) ? 0 : 1 - most / value);
  const { centreDistance } = drive;
  const { minCentreDistance } = limits;
  const speedError = Math.abs(drive.speedError);
  return {
    maxSpeedError: atMost(speedError, limits.maxSpeedError)
      ? 0
      : (speedError - limits.maxSpeedError) / MAX_SPEED_ERROR,
    maxBelts: over(drive.beltCount, limits.maxBelts),
    maxWidth: over(drive.width, limits.maxWidth),
    minCentreDistance: atLeast(centreDistance, minCentreDistance)
      ? 0
      : minCentreDistance / centreDistance - 1,
    maxCentreDistance: over(centreDistance, limits.maxCentreDistance),
    maxPulley: over(drive.largeDiameter, limits.maxPulley),
    // Of the sections left out, the one that needs the fewest belts.
    sections: limits.sections.includes(drive.section) ? 0 : 1 - 1 / (1 + drive.beltCount),
    useOwned: Math.max(0, limits.useOwned - drive.owned.length),
  };
}

/** The new value of one limit that lets a drive in, rounded outward. */
function letIn(key: Key, drive: Figures, limits: Limits, unit: Unit): [entry: unknown, words: Message] {
  const length = (si: number, round: typeof roundUp): [string, Message] => {
    const value = inThreeDigits(si, unit, round);
    return [written(value, unit), say(`loosen.${key}`, { value: q(value, 'length') })];
  };
  switch (key) {
    case 'maxSpeedError': {
      const value = inThreeDigits(Math.abs(drive.speedError), '%', roundUp);
      return [written(value, '%'), say('loosen.maxSpeedError', { value: q(value, 'share', 'exact') })];
    }
    case 'maxBelts':
      return [drive.beltCount, say('loosen.maxBelts', { value: drive.beltCount })];
    case 'maxWidth':
      return length(drive.width, roundUp);
    case 'minCentreDistance':
      return length(drive.centreDistance, roundDown);
    case 'maxCentreDistance':
      return length(drive.centreDistance, roundUp);
    case 'maxPulley':
      return length(drive.largeDiameter, roundUp);
    case 'sections':
      return [[...limits.sections, drive.section], say('loosen.sections', { value: drive.section })];
    case 'useOwned':
      return [
        at(OWNED_USES, drive.owned.length),
        say(drive.owned.length > 0 ? 'loosen.useOwned' : 'loosen.buyBoth'),
      ];
  }
}

/** With `keys` thrown open, the drive that breaks the fewest limits by the least, and what lets it in. */
function leastLoosening(catalogue: Catalogue, find: Finder, limits: Limits, keys: Key[]): Loosening[] {
  const open = noLimits(catalogue);
  const opened = { ...limits, ...Object.fromEntries(keys.map((key) => [key, open[key]])) };
  let best: { found: Figures; broken: Key[]; total: number } | undefined;
  for (const { figures: found } of find(opened)) {
    const excess = excessOf(found, limits);
    const broken = keys.filter((key) => excess[key] > 0);
    const total = broken.reduce((sum, key) => sum + excess[key], 0);
    if (!best || (broken.length - best.broken.length || total - best.total) < 0)
      best = { found, broken, total };
  }
  if (!best) return [];
  const { found, broken } = best;
  const changes = broken.map((key) => [key, ...letIn(key, found, limits, catalogue.unit)] as const);
  return [
    {
      message: say('loosen.allow', { changes: changes.map(([, , words]) => words) }),
      search: Object.fromEntries(changes.map(([key, entry]) => [key, entry])),
    },
  ];
}

/** Each limit that would do if loosened alone or, failing that, the least loosening of several. */
export function looseningsOf(catalogue: Catalogue, find: Finder, limits: Limits): Loosening[] {
  const open = noLimits(catalogue);
  const keys = (Object.keys(open) as Key[]).filter((key) => limits[key] !== open[key]);
  const singles = keys.flatMap((key) => leastLoosening(catalogue, find, limits, [key]));
  return singles.length > 0 ? singles : leastLoosening(catalogue, find, limits, keys);
}
