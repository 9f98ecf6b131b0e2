import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import { at, bandFrom, bandUpTo } from '../../tables/lookup';
import { advisedUpToRpm } from '../../tables/timing-htd.json';
import { leastTeethBelowRpm } from '../../tables/timing-trapezoidal.json';
import { check, note, unchecked, type Check, type Note, type Unchecked } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { speedChecks } from '../families/duty/wheels';
import { FULL_MESH, narrowestOf, type Drive } from './drive';
import { workingTensionOf } from './fitting';
import type { Inputs } from './inputs';
import { isRated, standardWidthOf, type Profile } from './profiles';

/** m/s. */
const CAST_IRON_SPEED = 30;
/** From this many small diameters between centres, the belt needs guiding on both sides. */
const FLANGED_DISTANCE = 8;

const TENSION_KEYS = ['staticTension', 'staticShaftLoad', 'testForce', 'testDeflection', 'spanFrequency'];

/** The fewest teeth of a small pulley at a speed in rev/s, where a table covers it. */
export function leastTeethOf({ htd, trapezoidal, polyurethane }: Profile, speed = 0): number | undefined {
  if (trapezoidal)
    return trapezoidal.leastTeeth[bandFrom(leastTeethBelowRpm, fromSi(speed, 'rpm')) + 1] ?? undefined;
  return htd?.teeth[0] ?? polyurethane?.leastTeeth;
}

/** HTD: the fewest that Bando advises for long life. */
export const advisedTeethOf = ({ profile: { htd }, speeds }: Drive): number | undefined =>
  htd && speeds && at(htd.advisedLeastTeeth, bandUpTo(advisedUpToRpm, fromSi(speeds.small, 'rpm')));

const maxSpeedOf = (profile: Profile): number | undefined =>
  (profile.trapezoidal ?? profile.polyurethane)?.maxSpeedMPerS;

function loadChecks(drive: Drive): Check[] {
  const { designPower, ratedPower, startingPull, startingLimit, designPull, cordLimit } = drive;
  const largerPull = Math.max(designPull ?? 0, startingPull ?? 0);
  const checks = [
    designPower &&
      ratedPower !== undefined &&
      check('overloaded', q(designPower, 'power'), 'max', q(ratedPower, 'power')),
    startingPull &&
      startingLimit &&
      check('starting-load', q(startingPull, 'force'), 'max', q(startingLimit, 'force')),
    largerPull && cordLimit && check('cord-limit', q(largerPull, 'force'), 'max', q(cordLimit, 'force')),
  ];
  return checks
    .filter((each) => typeof each === 'object')
    .map((each) => {
      const width = each.ok ? undefined : narrowestOf(drive)?.width;
      const remedy = width ? say('remedies.width', { width: q(width, 'length') }) : say('remedies.larger');
      return { ...each, advice: say(each.advice.key, { remedy }), voids: TENSION_KEYS };
    });
}

function meshEffect({ meshFactor, rating }: Drive): Message {
  if (!meshFactor) return say('mesh.jumps');
  return rating?.teeth ? say('mesh.mayJump') : say('mesh.derated', { share: q(meshFactor, 'share') });
}

/** The gravest first. */
export function checksOf(drive: Drive): Check[] {
  const { profile, speeds, width, loop } = drive;
  const [leastTeeth, maxSpeed] = [speeds && leastTeethOf(profile, speeds.small), maxSpeedOf(profile)];
  const beltSpeed = speeds && q(speeds.belt, 'velocity');
  return [
    ...loadChecks(drive),
    check('few-teeth-in-mesh', drive.teethInMesh, 'min', FULL_MESH, { effect: meshEffect(drive) }),
    leastTeeth && check('small-pulley', drive.smallTeeth, 'min', leastTeeth),
    beltSpeed && maxSpeed && check('belt-speed', beltSpeed, 'max', q(maxSpeed, 'velocity')),
    beltSpeed && check('cast-iron', beltSpeed, 'max', q(CAST_IRON_SPEED, 'velocity')),
    width && check('wide-belt', q(width, 'length'), 'max', q(loop.small, 'length')),
    ...speedChecks(drive.speedError),
  ].filter((each) => typeof each === 'object');
}

const withoutSpeed = (code: Unchecked['code']): Unchecked => ({
  code,
  field: 'driverSpeed',
  message: say('missing.speed'),
});

function uncheckedLoad({ profile, designPower, speeds, rating, meshFactor }: Drive): Unchecked {
  const code = 'overloaded';
  if (!designPower && (isRated(profile) || rating))
    return { code, field: 'power', message: say('missing.power') };
  if (!speeds && designPower) return withoutSpeed(code);
  if (!meshFactor) return { code, message: say('mesh.jumps') };
  if (rating) return { code, field: 'width', message: say('missing.width') };
  if (isRated(profile)) return { code, field: 'basicRating', message: say('missing.rating') };
  return unchecked(code, 'basicRating', { profile: profile.name });
}

export function uncheckedOf(drive: Drive): Unchecked[] {
  const { profile, speeds, rating, designPull, startingPull } = drive;
  const limit = (code: Unchecked['code']): Unchecked =>
    !speeds && isRated(profile) ? withoutSpeed(code) : unchecked(code);
  return [
    (!drive.designPower || drive.ratedPower === undefined) && uncheckedLoad(drive),
    !!startingPull && !drive.startingLimit && limit('starting-load'),
    !!(profile.polyurethane && (designPull ?? startingPull) && drive.ratedPower) &&
      !drive.cordLimit &&
      unchecked('cord-limit', 'width'),
    !(speeds && leastTeethOf(profile, speeds.small)) && limit('small-pulley'),
    // An HTD belt has no limit of its own: it may run wherever its table rates it.
    !(speeds && (maxSpeedOf(profile) ?? rating?.bySpeed)) && limit('belt-speed'),
  ].filter((each) => !!each);
}

function stockNotes({
  profile,
  beltTeeth,
  width,
  driverTeeth,
  drivenTeeth,
  chosen,
}: Drive): (Note | false)[] {
  const { stockBelts, stockPulleys, widths } = profile;
  const unusual = [...new Set([driverTeeth, drivenTeeth])].filter((teeth) => !stockPulleys.includes(teeth));
  return [
    stockBelts.length > 0
      ? !stockBelts.includes(beltTeeth) && note('belt-not-stock')
      : chosen !== 'given' && note('ask-for-stock'),
    stockPulleys.length > 0 && unusual.length > 0 && note('pulley-not-stock', { teeth: unusual }),
    !!width &&
      widths.length > 0 &&
      !standardWidthOf(profile, width) &&
      note('width-not-stock', { widths: widths.map((each) => q(each, 'length')) }),
  ];
}

export function notesOf(drive: Drive, inputs: Inputs, checks: Check[]): Note[] {
  const { profile, smallTeeth, rating, loop, designPull = 0 } = drive;
  const wantedTeeth = drive.wanted?.beltTeeth ?? drive.beltTeeth;
  const advised = (drive.speeds ? advisedTeethOf(drive) : leastTeethOf(profile)) ?? 0;
  const ceiling = (rating ? undefined : workingTensionOf(drive)) ?? Infinity;
  return [
    !inputs.profile && !inputs.pitch && checks.some(({ ok }) => !ok) && note('no-belt-passes'),
    inputs.profile === 'GT3' && note('gt3-read'),
    wantedTeeth !== drive.beltTeeth && note('teeth-given', { teeth: wantedTeeth }),
    !isRated(profile) && !rating && note('no-rating'),
    !atMost(designPull, ceiling) &&
      note('over-working-tension', { pull: q(designPull, 'force'), limit: q(ceiling, 'force') }),
    smallTeeth < advised && note('few-teeth', { least: advised }),
    ...stockNotes(drive),
    !!inputs.startingTorque && !profile.polyurethane && note('torque-unused'),
    rating?.method === 'htd' && rating.basic === rating.bySpeed?.y && note('standard-htd'),
    rating?.method === 'polyurethane' && note('cast-belts'),
    profile.name === '2M' && note('not-gt2'),
    atLeast(loop.centreDistance, FLANGED_DISTANCE * loop.small) &&
      note('flanges', { times: FLANGED_DISTANCE }),
    note('not-covered'),
  ].filter((each) => !!each);
}
