import type text from '../../../../../locales/en/course-woodworking.json';
import type { Loop } from '../../../geometry/twoPulleys';
import { q } from '../../../quantity/quantity';
import type { SymbolMeanings } from '../../../worksheet/legend';
import { linesWith, type FormulaLine, type Symbols } from '../../../worksheet/step';

declare module '../../../worksheet/message' {
  interface Texts {
    'course-woodworking': typeof text;
  }
}

/** In an open belt α lies between a span and the line of centres. In a crossed one the book takes its complement. */
const angleOf = ({ layout, spanAngle }: Loop): number =>
  layout === 'open' ? spanAngle : Math.PI / 2 - spanAngle;

interface Names {
  /** The diameters that the belt runs on are effective ones, D_m and d_m. */
  effective?: boolean;
  /** A joint is added to the loop, which is then L_1. */
  jointed?: boolean;
}

type Part = 'radii' | 'angle' | 'span' | 'length' | 'wraps';

/** The book's first method: two straight parts MN, and two arcs as shares of 360°. */
export function bookLines(
  loop: Loop,
  { effective, jointed }: Names = {},
): Record<Part, FormulaLine[]> & { symbols: Symbols } {
  const [D, d, L] = [effective ? 'D_m' : 'D', effective ? 'd_m' : 'd', jointed ? 'L_1' : 'L'];
  const symbols = {
    [D]: q(loop.large, 'length'),
    [d]: q(loop.small, 'length'),
    [L]: q(loop.length, 'length'),
    R: q(loop.large / 2, 'length'),
    r: q(loop.small / 2, 'length'),
    A: q(loop.centreDistance, 'length'),
    MN: q(loop.span, 'length'),
    α: q(angleOf(loop), 'angle'),
    θ: q(loop.smallWrap, 'angle'),
    θ_D: q(loop.largeWrap, 'angle'),
  };
  const lines = linesWith(symbols);
  const radii = lines(`R = ${D}/2`, `r = ${d}/2`);
  return loop.layout === 'open'
    ? {
        symbols,
        radii,
        angle: lines('α = asin((R - r)/A)'),
        span: lines('MN = sqrt(A^2 - (R - r)^2)'),
        length: lines(`${L} = 2*MN + ${D}*π*(180° + 2*α)/360° + ${d}*π*(180° - 2*α)/360°`),
        wraps: lines('θ = 180° - 2*α', 'θ_D = 180° + 2*α'),
      }
    : {
        symbols,
        radii,
        angle: lines('α = acos((R + r)/A)'),
        span: lines('MN = sqrt(A^2 - (R + r)^2)'),
        length: lines(`${L} = 2*MN + (${D} + ${d})*π*(360° - 2*α)/360°`),
        wraps: lines('θ = 360° - 2*α', 'θ_D = 360° - 2*α'),
      };
}

/** What the symbols of `bookLines` mean. */
export const loopMeanings = (loop: Loop | undefined): SymbolMeanings => ({
  R: 'meanings.largeRadius',
  r: 'meanings.smallRadius',
  MN: 'results.span',
  α: loop?.layout === 'crossed' ? 'meanings.crossedAngle' : 'meanings.spanAngle',
});
