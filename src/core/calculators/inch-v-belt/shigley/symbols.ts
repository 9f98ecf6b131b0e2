import { q } from '../../../quantity/quantity';
import type { Symbols } from '../../../worksheet/step';
import type { VBeltSolution } from '../../families/v-belt/solve';
import type { Analysis } from './solve';

/** The book's symbols. n is the motor's speed, and d and D are pitch diameters. */
export function symbolsOf({ job, drive }: VBeltSolution, { tensions, safetyFactor }: Analysis): Symbols {
  return {
    H_nom: q(job.power, 'power'),
    K_s: job.serviceFactor,
    n_d: job.designFactor,
    H_d: q(job.designPower, 'power'),
    n: q(job.inputs.driverSpeed, 'rotation'),
    n_w: q(job.drivenSpeed, 'rotation'),
    n_2: q(drive.drivenSpeed, 'rotation'),
    m_G: job.wantedRatio,
    d: q(drive.small.pitch, 'length'),
    D: q(drive.large.pitch, 'length'),
    V: q(drive.beltSpeed, 'velocity'),
    L_p: q(drive.belt.length, 'length'),
    C: q(drive.loop.centreDistance, 'length'),
    φ: q(drive.loop.smallWrap, 'rad'),
    H_tab: q(drive.basicRating, 'power'),
    x: drive.arcRatio,
    K_1: drive.arcFactor,
    K_2: drive.lengthFactor,
    H_a: q(drive.ratingPerBelt, 'power'),
    N_0: drive.beltsNeeded,
    N_b: drive.beltCount,
    n_fs: safetyFactor,
    ...(tensions && {
      R: tensions.tensionRatio,
      F_c: q(tensions.centrifugal, 'force'),
      ΔF: q(tensions.pull, 'force'),
      F_1: q(tensions.tight, 'force'),
      F_2: q(tensions.slack, 'force'),
      F_i: q(tensions.initial, 'force'),
    }),
  };
}
