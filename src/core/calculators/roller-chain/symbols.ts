import { q } from '../../quantity/quantity';
import type { Symbols } from '../../worksheet/step';
import { known } from '../families/duty/optional';
import { SLACK_SHARE } from './fitting';
import type { Solution } from './solve';

export function symbolsOf({ inputs, drive }: Solution): Symbols {
  const { chain, layout, speeds, load } = drive;
  return {
    P: known(inputs.power, 'power'),
    K_s: drive.service.factor,
    z_1: drive.driverTeeth,
    z_2: drive.drivenTeeth,
    z: drive.smallTeeth,
    i: drive.ratio,
    n_1: known(speeds?.driver, 'rotation'),
    n_2: known(speeds?.driven, 'rotation'),
    p: q(chain.pitch, 'length'),
    d_r: known(chain.rollerDiameter, 'length'),
    d_1: q(layout.driver.pitchDiameter, 'length'),
    d_2: q(layout.driven.pitchDiameter, 'length'),
    d_a1: q(layout.driver.tipDiameter, 'length'),
    d_a2: q(layout.driven.tipDiameter, 'length'),
    k: layout.differenceTerm,
    C_0: known(inputs.centreDistance, 'length'),
    X_0: layout.wanted?.linksNeeded,
    X: layout.links,
    L: q(layout.links * chain.pitch, 'length'),
    a: layout.freeLinks,
    C: q(layout.centreDistance, 'length'),
    C_s: q(SLACK_SHARE * layout.centreDistance, 'length'),
    θ: q(layout.smallWrap, 'angle'),
    v: known(speeds?.chain, 'velocity'),
    δ: q(drive.speedVariation, 'share'),
    K_1: chain.constants?.plateConstant,
    K_r: chain.constants?.rollerConstant,
    P_a: known(drive.rating?.linkPlates, 'hp'),
    P_b: known(drive.rating?.rollers, 'hp'),
    P_1: known(drive.ratingPerStrand, 'power'),
    K_j: drive.strandFactor,
    P_r: known(drive.ratedPower, 'power'),
    j: drive.strands,
    m: known(chain.mass, 'linearMass'),
    F: known(load?.pull, 'force'),
    F_t: known(load?.totalPull, 'force'),
    F_1: known(chain.breakingLoad, 'force'),
    F_B: known(drive.breakingLoad, 'force'),
    S: load?.safetyFactor,
    S_d: load?.dynamicSafetyFactor,
    S_min: load?.leastSafetyFactor,
  };
}
