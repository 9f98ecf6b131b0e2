import { at } from '../../tables/lookup';
import type { Rating } from './belt';
import type { LoadCase } from './loadCases';
import { sidesOf } from './route';
import { atTakeUp, greatest, type CaseTensions, type TakeUpSite, type Tensions } from './tensions';
import { massOn, sum, type Loop } from './walk';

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
  /** The number of the drive that is nearest to slipping. */
  drive: number;
}

export interface Stop {
  time: number;
  distance: number;
}

export interface CaseMotion {
  loadCase: CaseTensions;
  movingMass: number;
  minStartTime?: number;
  start?: { time: number; force: number; power: number; grip: TransientGrip };
  /** Left out if the belt would not stop. */
  coast?: Stop;
  braked?: Stop;
  brakeGrip?: TransientGrip;
}

/** At full load, with every load case beside it. */
export interface Motion extends CaseMotion {
  /** What the belt's strength leaves for acceleration. */
  startForce?: number;
  cases: CaseMotion[];
}

export function movingMassOf({ conveyor }: Loop, { loaded }: LoadCase): number {
  const { inputs, profile, loadMass, beltMass } = conveyor;
  const loadedLength = sum(profile.flights.map(({ length }, index) => (loaded[index] ? length : 0)));
  return loadMass * loadedLength + 2 * beltMass * profile.length + (inputs.rotatingMass ?? 0);
}

/**
 * By station, the tension that each newton of accelerating force adds while the take-up holds its own.
 * The belt is one rigid mass, with the rotating parts spread evenly round it.
 */
export function surgeOf(loop: Loop, site: TakeUpSite, loadCase: LoadCase): number[] {
  const { conveyor, route, drives } = loop;
  const { profile, inputs } = conveyor;
  const whole = movingMassOf(loop, loadCase);
  const rotating = (inputs.rotatingMass ?? 0) / (2 * profile.length);
  let gained = 0;
  const gains = route.map((station) => {
    if (station.past === 'secondDrive') gained -= at(drives, 1).share;
    if (station.past === 'flight') {
      const mass = massOn(conveyor, station.run, at(loadCase.loaded, station.flight)) + rotating;
      gained += (station.share * at(profile.flights, station.flight).length * mass) / whole;
    }
    return gained;
  });
  const held = atTakeUp(route, gains, site);
  return gains.map((gain) => gain - held);
}

/** `pull` is positive when the pulley drives the belt, and negative when it brakes it. */
function gripOfOne(
  loop: Loop,
  { site, takeUpTension }: Tensions,
  loadCase: CaseTensions,
  pull: number,
): TransientGrip {
  const automatic = loop.conveyor.inputs.takeUp === 'automatic';
  const wrapFactor = at(loop.drives, 0).wrap.factor;
  const [leaving, arriving] = [at(loadCase.tensions, 0), at(loadCase.tensions, -1)];
  const size = Math.abs(pull);
  // A weight holds the tension on its own side of the drive, whichever way the pull goes.
  const held = automatic ? (site.side === 'leaving' ? leaving : arriving) : Math.min(leaving, arriving);
  const slackens = automatic && (site.side === 'leaving' ? pull < 0 : pull > 0);
  const slack = slackens ? held - size : held;
  return {
    needed: wrapFactor * size,
    slack: Math.max(0, slack),
    slackens,
    takeUpNeeded: takeUpTension + (wrapFactor * size) / GRIP_MARGIN - slack,
    greatestPull: held / (wrapFactor / GRIP_MARGIN + (slackens ? 1 : 0)),
    drive: 0,
  };
}

/** The grip nearest to slipping, with the tension and the pull that would cure them all. */
export const worstGrip = (grips: TransientGrip[]): TransientGrip => ({
  ...greatest(grips, ({ needed, slack }) => needed - GRIP_MARGIN * slack),
  takeUpNeeded: Math.max(...grips.map(({ takeUpNeeded }) => takeUpNeeded)),
  greatestPull: Math.min(...grips.map(({ greatestPull }) => greatestPull)),
});

/** Two drives keep their shares when they start and when they brake. */
function gripOfTwo(
  loop: Loop,
  { site, takeUpTension }: Tensions,
  loadCase: CaseTensions,
  pull: number,
): TransientGrip {
  const { effectiveTension, tensions } = loadCase;
  const surge = surgeOf(loop, site, loadCase);
  const sense = pull < 0 ? -1 : 1;
  const grips = loop.drives.map(({ share, wrap }, drive): TransientGrip => {
    const station = sidesOf(loop.route, drive)[pull < 0 ? 0 : 1];
    const rate = at(surge, station);
    const coasting = at(tensions, station) - rate * effectiveTension;
    const slack = coasting + rate * pull;
    const needed = wrap.factor * share * Math.abs(pull);
    const needPerPull = (wrap.factor * share) / GRIP_MARGIN - sense * rate;
    return {
      needed,
      slack: Math.max(0, slack),
      slackens: false,
      takeUpNeeded: takeUpTension + needed / GRIP_MARGIN - slack,
      greatestPull: needPerPull > 0 ? Math.max(0, coasting) / needPerPull : Math.abs(pull),
      drive,
    };
  });
  return worstGrip(grips);
}

/** Starting and stopping in each load case, with the belt taken as one rigid mass. */
export function motionOf(loop: Loop, tensions: Tensions, rating: Rating | undefined): Motion {
  const { beltSpeed, startTime, brakeForce } = loop.conveyor.inputs;
  const startForce = rating && rating.startAllowance * rating.tension - tensions.tightest.maxTension;
  const cases = tensions.cases.map((loadCase): CaseMotion => {
    const { effectiveTension } = loadCase;
    const movingMass = movingMassOf(loop, loadCase);
    const momentum = movingMass * beltSpeed;
    const grip = (pull: number): TransientGrip =>
      (loop.drives.length > 1 ? gripOfTwo : gripOfOne)(loop, tensions, loadCase, pull);
    const stopBy = (force: number): Stop | undefined =>
      force > 0 ? { time: momentum / force, distance: (momentum * beltSpeed) / (2 * force) } : undefined;
    return {
      loadCase,
      movingMass,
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
  });
  return { ...at(cases, 0), startForce, cases };
}
