import { atMost } from '../quantity/compare';
import { q } from '../quantity/quantity';
import { problem, type Problem } from '../worksheet/findings';

export const LAYOUTS = ['open', 'crossed'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A belt round two pulleys, exactly. Metres and radians. */
export interface Loop {
  small: number;
  large: number;
  layout: Layout;
  centreDistance: number;
  length: number;
  span: number;
  /** Between a span and the line of centres. */
  spanAngle: number;
  smallWrap: number;
  largeWrap: number;
}

/** The diameters may come in either order. Valid while the pulleys do not overlap. */
export function loopAt(first: number, second: number, centreDistance: number, layout: Layout = 'open'): Loop {
  const [small, large] = first <= second ? [first, second] : [second, first];
  const gap = layout === 'open' ? large - small : large + small;
  const spanAngle = Math.asin(gap / (2 * centreDistance));
  const span = centreDistance * Math.cos(spanAngle);
  const largeWrap = Math.PI + 2 * spanAngle;
  return {
    small,
    large,
    layout,
    centreDistance,
    length: 2 * span + (Math.PI * (large + small)) / 2 + spanAngle * gap,
    span,
    spanAngle,
    smallWrap: layout === 'open' ? Math.PI - 2 * spanAngle : largeWrap,
    largeWrap,
  };
}

/** The centre distance at which two pulleys touch. */
export const touchingDistance = (first: number, second: number): number => (first + second) / 2;

/** Inverts `loopAt`, for a length greater than that round the touching pulleys. */
export function loopOfLength(first: number, second: number, length: number, layout: Layout = 'open'): Loop {
  // Length is convex in distance, with slope 2 cos α, so Newton's method from above never overshoots.
  let loop = loopAt(first, second, length / 2, layout);
  for (let round = 0; round < 100 && loop.length - length > 1e-14 * length; round++) {
    const step = (loop.length - length) / (2 * Math.cos(loop.spanAngle));
    loop = loopAt(first, second, loop.centreDistance - step, layout);
  }
  return { ...loop, length };
}

/** The shop formula: the first two terms of the exact length's series in g/C. */
export function approximateLength({ small, large, centreDistance, layout }: Loop): number {
  const gap = layout === 'open' ? large - small : large + small;
  return 2 * centreDistance + (Math.PI * (large + small)) / 2 + gap ** 2 / (4 * centreDistance);
}

/** The hand formula for an open belt's centre distance: its K, and the distance. */
export function handCentreDistance({ small, large, length }: Loop): { k: number; distance: number } {
  const k = 4 * length - 2 * Math.PI * (large + small);
  return { k, distance: (k + Math.sqrt(k ** 2 - 32 * (large - small) ** 2)) / 16 };
}

/** The problem, if shafts this far apart leave no room for pulleys that touch at `least`. */
export function overlapProblem(
  centreDistance: number,
  least: number,
  field = 'centreDistance',
): Problem | undefined {
  if (!atMost(centreDistance, least)) return undefined;
  return problem('pulleys-overlap', field, 'problems.pulleysOverlap', { least: q(least, 'length') });
}

/** The problem, if a belt is no longer than the `least` that goes round the touching pulleys. */
export function shortBeltProblem(length: number, least: number, field = 'length'): Problem | undefined {
  if (!atMost(length, least)) return undefined;
  return problem('belt-too-short', field, 'problems.beltTooShort', { least: q(least, 'length') });
}
