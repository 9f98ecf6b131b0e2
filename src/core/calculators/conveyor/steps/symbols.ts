import { q } from '../../../quantity/quantity';
import { GRAVITY } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import type { Symbols } from '../../../worksheet/step';
import { maybe, tension } from '../amounts';
import type { Solution } from '../solve';

/** The symbols that more than one step uses, at full load. l, h and the K factors are the first flight's. */
export function symbolsOf({ conveyor, friction, tensions, wrap, motion }: Solution): Symbols {
  const { inputs, profile } = conveyor;
  const { resistances } = tensions.full;
  const flight = at(profile.flights, 0);
  const { loaded } = at(friction.flights, 0);
  return {
    g: q(GRAVITY, 'acceleration'),
    L: q(profile.length, 'distance'),
    H: q(profile.lift, 'distance'),
    l: q(flight.length, 'distance'),
    h: q(flight.lift, 'distance'),
    l_h: q(flight.horizontalRun, 'distance'),
    Q: q(inputs.capacity, 'massFlow'),
    v: q(inputs.beltSpeed, 'velocity'),
    v_0: q(inputs.feedSpeed, 'velocity'),
    B: q(inputs.beltWidth, 'length'),
    W_m: q(conveyor.loadMass, 'linearMass'),
    W_b: q(conveyor.beltMass, 'linearMass'),
    S_c: q(conveyor.carrySpacing, 'distance'),
    S_r: q(conveyor.returnSpacing, 'distance'),
    K_t: friction.temperatureFactor,
    K_x: maybe(loaded.idlerResistance, 'forcePerLength'),
    K_y: loaded.flexureFactor,
    C: friction.lengthCoefficient,
    F_c: tension(resistances.carryFriction),
    F_r: tension(resistances.returnFriction),
    F_N: tension(resistances.secondaryResistance),
    F_H: tension(resistances.liftForce),
    F_f: tension(resistances.feedResistance),
    F_fs: tension(resistances.feedSkirtResistance),
    F_sk: tension(resistances.skirtResistance),
    F_sc: tension(resistances.scraperResistance),
    F_pl: tension(resistances.ploughResistance),
    F_tr: tension(resistances.tripperResistance),
    F_o: tension(resistances.otherResistance),
    F_p: tension(resistances.pulleyResistance),
    T_e: tension(tensions.full.effectiveTension),
    C_w: wrap.factor,
    T_1: tension(tensions.tightTension),
    T_2: tension(tensions.slackTension),
    T_u: tension(tensions.takeUpTension),
    T_max: tension(tensions.tightest.maxTension),
    M: q(motion.movingMass, 'mass'),
    η: q(inputs.efficiency, 'share'),
  };
}
