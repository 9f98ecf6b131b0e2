import { fromSi, toSi } from '../../quantity/units';
import { interpolate } from '../../tables/lookup';
import type { Drive } from './drive';
import type { Overrides } from './inputs';

/** Forces in N, for one span at rest. */
export interface Tension {
  /** It is a table's figure for the width, since no power is known. */
  byWidth: boolean;
  tension: number;
  shaftLoad: number;
  testForce: number;
  testDeflection: number;
  mass?: number;
  frequency?: number;
}

function massOf({ profile: { polyurethane, massPerMm }, width }: Drive): number | undefined {
  if (!width) return undefined;
  const millimetres = fromSi(width, 'mm');
  return polyurethane
    ? interpolate(polyurethane.widthsMm, polyurethane.kgPerM, millimetres)?.y
    : massPerMm && massPerMm * millimetres;
}

/** Optibelt's rule for HTD belts: 0.55 × the pull, without the service factor; a test force of a twentieth of the pull. */
export function tensionOf(drive: Drive, overrides: Overrides): Tension | undefined {
  const { profile, pull, width, loop } = drive;
  const listed =
    width &&
    profile.tension &&
    interpolate(profile.tension.widthsMm, profile.tension.tensionN, fromSi(width, 'mm'))?.y;
  const tension = pull ? 0.55 * pull : listed;
  if (!tension) return undefined;
  const mass = overrides.beltMass ?? massOf(drive);
  return {
    byWidth: !pull,
    tension,
    shaftLoad: 2 * tension,
    testForce: tension / 11,
    testDeflection: loop.span / 50,
    mass,
    frequency: mass && Math.sqrt(tension / mass) / (2 * loop.span),
  };
}

/** A rough ceiling on the pull, N, for a belt whose load no rating judges. SDP/SI handbook D265, table 3. */
export function workingTensionOf({ profile, width, designPower, ratedPower }: Drive): number | undefined {
  if (designPower && ratedPower !== undefined) return undefined;
  return width && profile.tension && profile.tension.workingNPerInch * fromSi(width, 'in');
}

/** How far a shaft must move, m: out to tension the belt, and in to fit it over no, one or two flanged pulleys. */
export interface Travel {
  takeUp: number;
  unflanged?: number;
  oneFlanged: number;
  bothFlanged?: number;
}

/** From Optibelt's manual, which covers rubber belts only. */
export function travelOf({ profile: { htd, trapezoidal, pitch }, loop }: Drive): Travel | undefined {
  if (trapezoidal) return { takeUp: 0.005 * loop.length, unflanged: 0.9 * pitch, oneFlanged: 1.3 * pitch };
  return (
    htd && {
      takeUp: 0.004 * loop.centreDistance,
      oneFlanged: toSi(htd.fittingAllowanceMm.oneFlanged, 'mm'),
      bothFlanged: toSi(htd.fittingAllowanceMm.bothFlanged, 'mm'),
    }
  );
}
