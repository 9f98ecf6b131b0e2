import { same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { wrapFactor as table } from '../../../tables/conveyors.json';
import { at, bandFrom } from '../../../tables/lookup';
import { invalid, type Problem } from '../../../worksheet/findings';
import type { DriveInputs } from './inputs';

/** With two drives, `wrap` is the sum of both. */
export type Grip = Pick<DriveInputs, 'wrap' | 'lagged' | 'takeUp'>;

/** C_w, the least slack tension per unit of effective tension, and where it came from. */
export type WrapFactor = Grip & { factor: number } & (
    { source: 'table'; listedWrap: number } | { source: 'formula'; friction: number } | { source: 'override' }
  );

const LISTED_WRAPS = table.wrapDeg.map((degrees) => toSi(degrees, 'deg'));
const surfaceOf = ({ lagged }: Grip): 'lagged' | 'bare' => (lagged ? 'lagged' : 'bare');

/** The table at a listed angle; elsewhere the belt friction equation, of which the table is a rounding. */
function automaticFactor(grip: Grip): WrapFactor {
  const row = LISTED_WRAPS.findIndex((listed) => same(listed, grip.wrap));
  if (row >= 0) {
    const factor = at(table.automatic[surfaceOf(grip)], row);
    return { ...grip, source: 'table', factor, listedWrap: at(LISTED_WRAPS, row) };
  }
  const friction = table.friction[surfaceOf(grip)];
  return { ...grip, source: 'formula', factor: 1 / Math.expm1(friction * grip.wrap), friction };
}

/** These figures hold a margin for belt stretch that no formula gives, so the listed angle below is taken. */
function manualFactor(grip: Grip): WrapFactor | Problem {
  const factors = table.manual[surfaceOf(grip)].filter((factor) => factor !== null);
  const row = bandFrom(LISTED_WRAPS.slice(0, factors.length), grip.wrap);
  if (row < 0) return invalid('wrap', 'problems.manualWrap', { least: q(at(LISTED_WRAPS, 0), 'angle') });
  return { ...grip, source: 'table', factor: at(factors, row), listedWrap: at(LISTED_WRAPS, row) };
}

/** `own` is the user's override, which holds at any wrap. */
export function wrapFactorFor({ wrap, lagged, takeUp }: Grip, own?: number): WrapFactor | Problem {
  const grip = { wrap, lagged, takeUp };
  if (own !== undefined) return { ...grip, source: 'override', factor: own };
  return takeUp === 'automatic' ? automaticFactor(grip) : manualFactor(grip);
}
