import { toothWidthOf } from '../../geometry/sprocket';
import { toSi } from '../../quantity/units';
import type { Drive } from './drive';

/** Shaft load over service factor × pull: the ends of the usual range. */
export const SHAFT_FACTORS = [1.05, 1.2] as const;
/** For sag, the shafts are set 0.2 to 0.4 % closer than for a taut chain. */
export const SLACK_SHARE = 0.997;

/** A sprocket's rim seen from the side, m. */
export interface Rim {
  toothWidth: number;
  /** From one row of teeth to the next. */
  transversePitch?: number;
  widthOverTeeth?: number;
  /** How far each face of a tooth falls back at its tip, along an arc of the side radius. */
  sideRelief: number;
  sideRadius: number;
}

/** ISO 606, with the middle of its side relief of 0.1 to 0.15 pitches. Tooth widths are listed for up to three strands. */
export function rimOf({ chain, strands }: Drive): Rim | undefined {
  if (!chain.innerWidth || strands > 3) return undefined;
  const toothWidth = toothWidthOf(chain.pitch, chain.innerWidth, strands);
  const listed = chain.standIn ? undefined : chain.constants?.transversePitchMm;
  const transversePitch = listed && toSi(listed, 'mm');
  return {
    toothWidth,
    transversePitch,
    widthOverTeeth:
      strands === 1 ? toothWidth : transversePitch && (strands - 1) * transversePitch + toothWidth,
    sideRelief: 0.125 * chain.pitch,
    sideRadius: chain.pitch,
  };
}
