import type { Drive } from './drive';
import { fittingOf } from './fitting';
import type { Overrides } from './inputs';
import type { Job } from './job';
import { permittedLoad, type PermittedLoad } from './motors';

/** What an IEC motor may bear at the middle of a pulley that sits against the shaft's shoulder. */
export const permittedLoadOf = ({ motor, inputs }: Job, { faceWidth }: Drive): PermittedLoad | undefined =>
  motor && permittedLoad(motor, faceWidth / 2, inputs.driverSpeed);

/** The motor has a figure, but not for so wide a pulley. */
export const isTooWideToCheck = (job: Job, drive: Drive): boolean =>
  !!job.motor && !permittedLoadOf(job, drive) && !!permittedLoad(job.motor, 0, job.inputs.driverSpeed);

/** The greater of the loads at rest and when running, N. */
export function greatestShaftLoad(job: Job, drive: Drive, overrides: Overrides): number {
  const { staticShaftLoad, dynamicShaftLoad } = fittingOf(job.designPower, drive, overrides);
  return Math.max(staticShaftLoad, dynamicShaftLoad);
}

/** The sheave on a NEMA motor and the least that it should be, both measured as the table has them. */
export function motorSheaveOf(
  { motor, speedUp }: Job,
  { section, small, large }: Drive,
): { size: number; least: number } | undefined {
  const least = motor?.leastSheave?.[section.narrow ? 'narrow' : 'classical'];
  const { outside, datum } = speedUp ? large : small;
  return least === undefined ? undefined : { size: section.narrow ? outside : datum, least };
}
