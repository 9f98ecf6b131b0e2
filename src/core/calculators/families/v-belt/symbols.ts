import { q } from '../../../quantity/quantity';
import type { Symbols } from '../../../worksheet/step';
import type { VBeltSolution } from './solve';

/** The symbols of the worked solution. d and D are the diameters that go with the belt's length. */
export function symbolsOf({ job, drive, fitting }: VBeltSolution): Symbols {
  const { loop, section, small, large } = drive;
  return {
    P: q(job.power, 'power'),
    K_s: job.serviceFactor,
    P_d: q(job.designPower, 'power'),
    n_1: q(job.inputs.driverSpeed, 'rotation'),
    n_w: q(job.drivenSpeed, 'rotation'),
    n_2: q(drive.drivenSpeed, 'rotation'),
    i_0: job.wantedRatio,
    i: drive.ratio,
    δ: q(drive.speedError, 'share'),
    d: q(loop.small, 'length'),
    D: q(loop.large, 'length'),
    d_p: q(small.pitch, 'length'),
    D_p: q(large.pitch, 'length'),
    v: q(drive.beltSpeed, 'velocity'),
    L: q(loop.length, 'length'),
    C: q(loop.centreDistance, 'length'),
    L_s: q(loop.span, 'length'),
    θ: q(loop.smallWrap, 'angle'),
    f_b: q(drive.flexRate, 'frequency'),
    P_b: q(drive.basicRating, 'power'),
    x: drive.arcRatio,
    K_θ: drive.arcFactor,
    K_L: drive.lengthFactor,
    P_r: q(drive.ratingPerBelt, 'power'),
    z_0: drive.beltsNeeded,
    z: drive.beltCount,
    m: q(fitting.beltMass, 'linearMass'),
    T: q(fitting.staticTension, 'force'),
    T_n: q(fitting.newBeltTension, 'force'),
    f: q(fitting.spanFrequency, 'frequency'),
    Y: q(section.stiffness, 'force'),
    F: q(fitting.deflectionForce, 'force'),
    t: q(fitting.fixedDeflection, 'length'),
    N_s: q(fitting.staticShaftLoad, 'force'),
    F_1: q(fitting.tightPull, 'force'),
    F_2: q(fitting.slackPull, 'force'),
    N_d: q(fitting.dynamicShaftLoad, 'force'),
    s_out: q(fitting.takeUpAllowance, 'length'),
    s_in: q(fitting.fittingAllowance, 'length'),
    B: q(drive.faceWidth, 'length'),
    e: q(small.groove.spacing, 'length'),
    e_0: q(small.groove.edge, 'length'),
  };
}
