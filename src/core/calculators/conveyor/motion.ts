import { at } from '../../tables/lookup';
import type { Belt } from './belt';
import type { Conveyor } from './conveyor';
import type { Tensions } from './tensions';

/** A rule of thumb: the running wrap factor has this much margin for a start or a stop. */
export const GRIP_MARGIN = 1.2;

/** The grip of the drive pulley while it pulls or brakes harder than in running. */
export interface TransientGrip {
  /** The slack tension that the pull needs, and the one that there is. Zero means that the belt hangs loose. */
  needed: number;
  slack: number;
  /** The pull makes the take-up's side the tight one, so the other side loses tension. */
  slackens: boolean;
  /** The take-up tension that would cure a slip, and the greatest pull that the present one allows. */
  takeUpNeeded: number;
  greatestPull: number;
}

export interface Stop {
  time: number;
  distance: number;
}

export interface Motion {
  movingMass: number;
  /** What the belt's strength leaves for acceleration. */
  startForce?: number;
  minStartTime?: number;
  start?: { time: number; force: number; power: number; grip: TransientGrip };
  /** Left out if the belt would not stop. */
  coast?: Stop;
  braked?: Stop;
  brakeGrip?: TransientGrip;
}

/** `pull` is positive when the pulley drives the belt, and negative when it brakes it. */
function gripUnder(pull: number, automatic: boolean, tensions: Tensions, wrapFactor: number): TransientGrip {
  const { site, full, slackTension, takeUpTension } = tensions;
  const size = Math.abs(pull);
  // A weight holds the tension on its own side of the drive, whichever way the pull goes.
  const held = automatic ? at(full.tensions, site.side === 'leaving' ? 0 : -1) : slackTension;
  const slackens = automatic && (site.side === 'leaving' ? pull < 0 : pull > 0);
  const slack = slackens ? held - size : held;
  return {
    needed: wrapFactor * size,
    slack: Math.max(0, slack),
    slackens,
    takeUpNeeded: takeUpTension + (wrapFactor * size) / GRIP_MARGIN - slack,
    greatestPull: held / (wrapFactor / GRIP_MARGIN + (slackens ? 1 : 0)),
  };
}

/** Starting and stopping at full load, with the belt taken as one rigid mass. */
export function motionOf(conveyor: Conveyor, tensions: Tensions, belt: Belt, wrapFactor: number): Motion {
  const { inputs, profile, loadMass, beltMass } = conveyor;
  const { beltSpeed, startTime, brakeForce } = inputs;
  const { effectiveTension } = tensions.full;
  const movingMass = (loadMass + 2 * beltMass) * profile.length + (inputs.rotatingMass ?? 0);
  const momentum = movingMass * beltSpeed;
  const grip = (pull: number): TransientGrip =>
    gripUnder(pull, inputs.takeUp === 'automatic', tensions, wrapFactor);
  const stopBy = (force: number): Stop | undefined =>
    force > 0 ? { time: momentum / force, distance: (momentum * beltSpeed) / (2 * force) } : undefined;

  const { ratedTension, startAllowance } = belt;
  const startForce =
    ratedTension && startAllowance && startAllowance * ratedTension - tensions.tightest.maxTension;
  return {
    movingMass,
    startForce,
    minStartTime: startForce !== undefined && startForce > 0 ? momentum / startForce : undefined,
    start:
      startTime === undefined
        ? undefined
        : {
            time: startTime,
            force: momentum / startTime,
            power: (momentum * beltSpeed) / (2 * startTime),
            grip: grip(effectiveTension + momentum / startTime),
          },
    coast: stopBy(effectiveTension),
    braked: brakeForce ? stopBy(effectiveTension + brakeForce) : undefined,
    brakeGrip: brakeForce ? grip(-brakeForce) : undefined,
  };
}
