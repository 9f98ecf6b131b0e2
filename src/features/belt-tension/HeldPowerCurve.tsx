import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import { PowerCurve } from './PowerCurve';

/** The power curve of one belt, where a tension is held and the grip is known. */
export function HeldPowerCurve({ solution: { model, values } }: { solution: Solution }): ReactNode {
  const { v, E, ΔF } = values;
  const held = model.held ?? (model.massless ? 'F_1' : undefined);
  const tight = held && values[held];
  const mass = model.massless ? 0 : values.m;
  if (!tight || !E || mass === undefined || !(mass || v)) return null;
  const grip = { tight, mass, tensionRatio: E, heldAtRest: held === 'F_0' };
  return <PowerCurve grip={grip} beltSpeed={v} power={v && ΔF && ΔF * v} />;
}
