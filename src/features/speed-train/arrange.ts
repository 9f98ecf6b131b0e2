import { hasTeeth } from '../../core/calculators/speed-train/inputs';
import type { SizedStage } from '../../core/calculators/speed-train/solve';

/** One stage's place in the drawing, px. Its driver is under the driven wheel of the stage before. */
export interface Row {
  stage: SizedStage;
  y: number;
  driverX: number;
  drivenX: number;
  driverRadius: number;
  drivenRadius: number;
  idlerRadius: number;
  /** From the row's middle to its top, labels aside. */
  reach: number;
}

/** A line of text, and the gap between rows: a shaft's two lines, with a wheel's size above and below, px. */
export const LINE = 17;
export const BETWEEN = 4 * LINE + 10;

/** Stacks the stages in a zigzag. Pulleys share one scale, and toothed wheels one tooth size. */
export function arrange(stages: SizedStage[], width: number): { rows: Row[]; height: number } {
  const margin = 36;
  const largest = Math.min(stages.length > 1 ? 58 : 75, (width - 2 * margin) / 5.6);
  const scaleOf = (toothed: boolean): number =>
    largest /
    Math.max(
      ...stages.flatMap(({ kind, driver, driven }) => (hasTeeth(kind) === toothed ? [driver, driven] : [])),
    );
  const edge = Math.max(margin, largest + 4);
  const room = Math.min(width - 2 * edge, 5.5 * largest);

  let [x, top] = [0, BETWEEN - LINE];
  const rows = stages.map((stage): Row => {
    const scale = scaleOf(hasTeeth(stage.kind));
    const [driverRadius, drivenRadius] = [stage.driver * scale, stage.driven * scale];
    const goal = x > room / 2 ? 0 : room;
    const spare = Math.abs(goal - x) - driverRadius - drivenRadius;
    const idlerRadius = stage.idlers && Math.min(0.45 * largest, Math.max(spare, 12) / (2 * stage.idlers));
    const meshed = driverRadius + drivenRadius + 2 * stage.idlers * idlerRadius;
    const apart = stage.kind === 'gear' ? meshed : Math.max(meshed + 12, Math.abs(goal - x));
    const reach = Math.max(driverRadius, drivenRadius, idlerRadius);
    const drivenX = x + Math.sign(goal - x) * apart;
    const row = {
      stage,
      y: top + reach,
      driverX: x,
      drivenX,
      driverRadius,
      drivenRadius,
      idlerRadius,
      reach,
    };
    [x, top] = [drivenX, top + 2 * reach + BETWEEN];
    return row;
  });

  const shafts = [0, ...rows.map(({ drivenX }) => drivenX)];
  const shift = (width - Math.min(...shafts) - Math.max(...shafts)) / 2;
  return {
    rows: rows.map((row) => ({ ...row, driverX: row.driverX + shift, drivenX: row.drivenX + shift })),
    height: Math.ceil(top - LINE),
  };
}
