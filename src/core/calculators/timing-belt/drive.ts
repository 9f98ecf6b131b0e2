import { atLeast, roundDown } from '../../quantity/compare';
import { fromSi } from '../../quantity/units';
import { at, bandFrom, interpolate } from '../../tables/lookup';
import { meshFactor as MESH } from '../../tables/timing-belts.json';
import { isProblem, type Problem } from '../../worksheet/findings';
import { serviceOf, type Service } from '../families/duty/service';
import { smallTeethOf, speedErrorOf, type Teeth } from '../families/duty/wheels';
import type { Inputs, Overrides } from './inputs';
import { layoutOf, type Layout } from './layout';
import { standardWidthOf, type Profile } from './profiles';
import { ratingOf, type Rating } from './rating';

/** With this many teeth in mesh a belt carries its whole rating. */
export const FULL_MESH = at(MESH.teeth, -1);

export interface Parts extends Teeth {
  profile: Profile;
}

/** What a belt of one width bears. Power in W, forces in N. */
export interface Strength {
  width?: number;
  ratedPower?: number;
  /** Polyurethane: the pull that its teeth bear at rest, and the pull that its cords bear. */
  startingLimit?: number;
  cordLimit?: number;
}

/** One belt on two pulleys, doing the job. What the inputs do not give is left out. */
export interface Drive extends Parts, Layout, Strength {
  smallTeeth: number;
  teethInMesh: number;
  /** Undefined with fewer teeth in mesh than the table lists. */
  meshFactor?: number;
  ratio: number;
  speeds?: { driver: number; driven: number; small: number; belt: number };
  speedError?: number;
  service: Service;
  designPower?: number;
  /** Without the service factor, and with it. */
  pull?: number;
  designPull?: number;
  /** Polyurethane only. */
  startingPull?: number;
  rating?: Rating;
}

function strengthOf({ polyurethane }: Profile, rating: Rating | undefined, width: number): Strength {
  return {
    width,
    ratedPower: rating?.powerAt(width),
    startingLimit: rating?.teeth && rating.teeth.restForce * rating.teeth.counted * width,
    cordLimit:
      polyurethane && interpolate(polyurethane.widthsMm, polyurethane.cordLimitN, fromSi(width, 'mm'))?.y,
  };
}

/** The narrowest standard width that bears the loads, if one does. */
export function narrowestOf(drive: Drive): Strength | undefined {
  const { profile, rating, designPower = 0, designPull = 0, startingPull = 0 } = drive;
  if (!rating?.widthFor) return undefined;
  return profile.widths
    .map((width) => strengthOf(profile, rating, width))
    .find(
      ({ ratedPower = 0, startingLimit = Infinity, cordLimit = Infinity }) =>
        atLeast(ratedPower, designPower) &&
        atLeast(startingLimit, startingPull) &&
        atLeast(cordLimit, Math.max(designPull, startingPull)),
    );
}

function strengthFor(drive: Drive, given: number | undefined): Strength {
  const { profile, rating } = drive;
  if (given) return strengthOf(profile, rating, standardWidthOf(profile, given) ?? given);
  if (rating?.method === 'own') return { ratedPower: rating.powerAt(0) };
  if (!rating || !(drive.designPower ?? drive.startingPull)) return {};
  return narrowestOf(drive) ?? strengthOf(profile, rating, at(profile.widths, -1));
}

export function driveOf(parts: Parts, inputs: Inputs, overrides: Overrides): Drive | Problem {
  const { profile, driverTeeth, drivenTeeth } = parts;
  const { power, driverSpeed, startingTorque } = inputs;
  const layout = layoutOf(profile, parts, inputs);
  if (isProblem(layout)) return layout;

  const smallTeeth = smallTeethOf(parts);
  const teethInMesh = roundDown((smallTeeth * layout.loop.smallWrap) / (2 * Math.PI));
  const meshFactor = overrides.meshFactor ?? MESH.factor[bandFrom(MESH.teeth, teethInMesh)];
  const ratio = drivenTeeth / driverTeeth;
  const speeds = driverSpeed
    ? {
        driver: driverSpeed,
        driven: driverSpeed / ratio,
        small: (driverSpeed * driverTeeth) / smallTeeth,
        belt: driverTeeth * profile.pitch * driverSpeed,
      }
    : undefined;
  const service = serviceOf('timing', inputs, power, {
    speedUp: 1 / ratio,
    speedOf14M: profile.name === '14M' ? speeds?.small : undefined,
  });
  const pull = power && speeds && power / speeds.belt;
  const running = { teeth: smallTeeth, teethInMesh, length: layout.loop.length };
  const drive: Drive = {
    ...parts,
    ...layout,
    smallTeeth,
    teethInMesh,
    meshFactor,
    ratio,
    speeds,
    speedError: speedErrorOf(parts, inputs),
    service,
    designPower: power && service.factor * power,
    pull,
    designPull: pull && service.factor * pull,
    startingPull:
      profile.polyurethane && startingTorque && (2 * startingTorque) / layout.driver.pitchDiameter,
    rating:
      speeds && meshFactor
        ? ratingOf(
            profile,
            { ...running, meshFactor, speed: speeds.small, beltSpeed: speeds.belt },
            overrides.basicRating,
          )
        : undefined,
  };
  return Object.assign(drive, strengthFor(drive, inputs.width));
}

/** The widths, m, that running and starting need, before rounding to a standard one. */
export function widthsNeeded({ rating, designPower, startingPull }: Drive): {
  running?: number;
  starting?: number;
  larger?: number;
} {
  const running = designPower && rating?.widthFor?.(designPower);
  const starting =
    startingPull && rating?.teeth && startingPull / (rating.teeth.restForce * rating.teeth.counted);
  return { running, starting, larger: Math.max(running ?? 0, starting ?? 0) || undefined };
}
