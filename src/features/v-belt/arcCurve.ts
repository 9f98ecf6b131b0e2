/** The pull that a belt can pass at a tension ratio R, 1 − 1/R, is 0.8 of its tight side at the rated ratio of 5. */
const RATED_SHARE = 0.8;

/**
 * The curve that a table of K_θ rounds, at `ratio` = (D − d)/C, from 0 to 1.5. For drawing only: results read the table.
 *
 * Ratings assume a tension ratio of 5 at 180° of wrap. By the Euler–Eytelwein equation a wrap θ then allows 5^(θ/180°),
 * so K_θ = 1.25 (1 − 5^(−θ/180°)). A flat large pulley slips first while its wrap is small. Its curve is the same
 * equation, fitted to the table's first value, `atHalfTurn`.
 */
export function smoothArcFactor(ratio: number, atHalfTurn: number): number {
  const halfTurnsLost = (2 * Math.asin(ratio / 2)) / Math.PI;
  const factor = (at180: number, halfTurns: number): number =>
    (1 - (1 - RATED_SHARE * at180) ** halfTurns) / RATED_SHARE;
  return Math.min(factor(1, 1 - halfTurnsLost), factor(atHalfTurn, 1 + halfTurnsLost));
}
