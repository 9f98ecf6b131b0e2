import { q } from '../quantity/quantity';
import { linesWith, type FormulaLine, type Symbols } from '../worksheet/step';
import { handCentreDistance, type Loop } from './twoPulleys';

/** The working of a two-pulley loop, in the symbols d, D, C, L, α, θ (small wrap), θ_D and L_s (span). */
export interface LoopLines {
  spanAngle: FormulaLine[];
  length: FormulaLine[];
  smallWrap: FormulaLine[];
  largeWrap: FormulaLine[];
  span: FormulaLine[];
  /** Open belts only. */
  handDistance: FormulaLine[];
}

/** `mark` tells a trial loop from the final one: with `_0` the symbols are C_0, L_0 and α_0. */
export function loopLines(loop: Loop, mark = ''): LoopLines {
  const [C, L, alpha] = [`C${mark}`, `L${mark}`, `α${mark}`];
  const hand = handCentreDistance(loop);
  const symbols: Symbols = {
    d: q(loop.small, 'length'),
    D: q(loop.large, 'length'),
    [C]: q(loop.centreDistance, 'length'),
    [L]: q(loop.length, 'length'),
    [alpha]: q(loop.spanAngle, 'angle'),
    θ: q(loop.smallWrap, 'angle'),
    θ_D: q(loop.largeWrap, 'angle'),
    L_s: q(loop.span, 'length'),
    g: q(loop.large - loop.small, 'length'),
    K: q(hand.k, 'length'),
    C_h: q(hand.distance, 'length'),
  };
  const lines = linesWith(symbols);
  const open = loop.layout === 'open';
  const gap = open ? '(D - d)' : '(D + d)';
  return {
    spanAngle: lines(`${alpha} = asin(${gap}/(2*${C}))`),
    length: lines(`${L} = 2*${C}*cos(${alpha}) + π*(D + d)/2 + ${alpha}*${gap}`),
    smallWrap: lines(`θ = π ${open ? '-' : '+'} 2*${alpha}`),
    largeWrap: lines(`θ_D = π + 2*${alpha}`),
    span: lines(`L_s = ${C}*cos(${alpha})`),
    handDistance: lines(`K = 4*${L} - 2*π*(D + d)`, 'g = D - d', 'C_h = K/16 + sqrt(K^2 - 32*g^2)/16'),
  };
}
