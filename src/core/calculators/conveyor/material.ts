import { toSi } from '../../quantity/units';
import { materials } from '../../tables/bulk-materials.json';
import { abrasion } from '../../tables/conveyor-components.json';
import { surchargeFromRepose } from '../../tables/conveyors.json';
import { at, bandFrom } from '../../tables/lookup';
import type { MaterialName } from '../families/handling/materialNames';

export { MATERIAL_NAMES, type MaterialName } from '../families/handling/materialNames';

/** What the tables know of a bulk material, in SI. */
export interface Material {
  /** The low end of the range, which gives the lowest capacity. */
  density?: number;
  surchargeAngle?: number;
  skirtFactor?: number;
  maxIncline?: number;
  abrasive?: boolean;
  /** Rulmeca's grade, from 1 (mild) to 3. */
  abrasion?: number;
}

function surchargeFor(reposeDeg: number): number {
  const { reposeFromDeg, surchargeDeg } = surchargeFromRepose;
  return toSi(at(surchargeDeg, bandFrom(reposeFromDeg, reposeDeg)), 'deg');
}

export function materialNamed(name: MaterialName | undefined): Material {
  if (!name) return {};
  const { densityTPerM3, reposeDeg, skirtFactor, maxInclineDeg, abrasive } = materials[name];
  return {
    density: densityTPerM3 ? toSi(Math.min(...densityTPerM3), 't/m3') : undefined,
    surchargeAngle: reposeDeg ? surchargeFor(Math.min(...reposeDeg)) : undefined,
    skirtFactor: skirtFactor ?? undefined,
    maxIncline: maxInclineDeg === null ? undefined : toSi(maxInclineDeg, 'deg'),
    abrasive,
    abrasion: abrasion.findIndex((graded) => graded.includes(name)) + 1 || undefined,
  };
}
