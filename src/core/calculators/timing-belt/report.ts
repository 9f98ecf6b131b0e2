import type { Entries } from '../../design/design';
import { isWhole } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { fromSi, tidy } from '../../quantity/units';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { known } from '../families/duty/optional';
import { serviceAssumptions, serviceDefaults } from '../families/duty/service';
import { widthsNeeded, type Drive } from './drive';
import { checksOf, notesOf, uncheckedOf } from './findings';
import { tensionOf, travelOf, workingTensionOf, type Tension } from './fitting';
import { fitOf, type Pulley } from './layout';
import type { Solution } from './solve';

const centres = (si: number): Quantity => q(si, 'length', 'toothedCentres');
const diameter = (si: number | undefined): Quantity | undefined => known(si, 'length', 'machined');

/** MXL to XXH have pitches in inches; the other profiles have whole or half millimetres. */
const isMetric = (pitch: number): boolean => isWhole(2 * fromSi(pitch, 'mm'));

/** A width as a design file holds it. */
export const widthEntry = (width: number): string => `${tidy(fromSi(width, 'mm'))} mm`;

/** As a belt is ordered: 800-8M-30, 25 T10/800, or 420 H 100 in tenths and hundredths of an inch. */
export function designationOf({ profile, beltTeeth, width }: Drive): string | undefined {
  if (!width) return undefined;
  const [length, millimetres] = [beltTeeth * profile.pitch, tidy(fromSi(width, 'mm'))];
  if (profile.polyurethane) return `${millimetres} ${profile.name}/${tidy(fromSi(length, 'mm'))}`;
  if (profile.htd) return `${tidy(fromSi(length, 'mm'))}-${profile.name}-${millimetres}`;
  // Makers differ on the code of MXL.
  if (!profile.trapezoidal || profile.name === 'MXL') return undefined;
  const code = String(Math.floor(100 * fromSi(width, 'in') + 0.25)).padStart(3, '0');
  return `${Math.floor(10 * fromSi(length, 'in') + 0.4)} ${profile.name} ${code}`;
}

function loadGroups(solution: Solution, tension: Tension | undefined): ResultGroup[] {
  const { rating, width, designPower } = solution;
  const travel = travelOf(solution);
  return [
    {
      title: 'groups.load',
      results: {
        serviceFactor: designPower && solution.service.factor,
        designPower: known(designPower, 'power'),
        basicRating: known(rating?.basic, 'power'),
        toothForce: known(rating?.teeth?.force, 'forcePerWidth'),
        lengthFactor: rating?.lengthFactor,
        widthFactor: width && rating?.widthFactorAt?.(width),
        widthNeeded: known(widthsNeeded(solution).larger, 'length'),
        ratedPower: known(solution.ratedPower, 'power'),
        pull: known(solution.pull, 'force'),
        startingPull: known(solution.startingPull, 'force'),
        cordLimit: known(solution.cordLimit, 'force'),
        workingTension: known(workingTensionOf(solution), 'force'),
      },
    },
    {
      title: 'groups.tension',
      results: {
        staticTension: known(tension?.tension, 'force'),
        staticShaftLoad: known(tension?.shaftLoad, 'force'),
        testForce: known(tension?.testForce, 'force'),
        testDeflection: known(tension?.testDeflection, 'length', 'deflection'),
        beltMass: known(tension?.mass, 'linearMass'),
        spanFrequency: known(tension?.frequency, 'frequency'),
        takeUp: known(travel?.takeUp, 'length'),
        plainFittingAllowance: known(travel?.unflanged, 'length'),
        fittingAllowance: known(travel?.oneFlanged, 'length'),
        flangedFittingAllowance: known(travel?.bothFlanged, 'length'),
      },
    },
  ];
}

function geometryGroups(solution: Solution): ResultGroup[] {
  const { driver, driven, loop, beltTeeth, speeds } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        profile: solution.profile.name,
        designation: designationOf(solution),
        pitch: q(solution.pitch, 'length', isMetric(solution.pitch) ? 'machined' : 'exact'),
        teethNeeded: solution.wanted?.teethNeeded,
        beltTeeth,
        length: q(loop.length, 'length'),
        width: known(solution.width, 'length'),
        centreDistance: centres(loop.centreDistance),
        shorterCentreDistance:
          beltTeeth > solution.fewest ? centres(fitOf(solution, beltTeeth - 1).centreDistance) : undefined,
        longerCentreDistance: centres(fitOf(solution, beltTeeth + 1).centreDistance),
        span: q(loop.span, 'length', 'tape'),
      },
    },
    {
      title: 'groups.pulleys',
      results: {
        driverTeeth: driver.teeth,
        drivenTeeth: driven.teeth,
        driverDiameter: diameter(driver.pitchDiameter),
        drivenDiameter: diameter(driven.pitchDiameter),
        driverOutsideDiameter: diameter(driver.outsideDiameter),
        drivenOutsideDiameter: diameter(driven.outsideDiameter),
      },
    },
    {
      title: 'groups.mesh',
      results: {
        smallWrap: q(loop.smallWrap, 'angle'),
        teethInMesh: solution.teethInMesh,
        meshFactor: solution.meshFactor,
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: solution.ratio,
        drivenSpeed: known(speeds?.driven, 'rotation'),
        speedError: known(solution.speedError, 'share'),
        beltSpeed: known(speeds?.belt, 'velocity'),
      },
    },
  ];
}

function keyFiguresOf(
  { speeds, designPower, ratedPower, meshFactor }: Drive,
  tension: Tension | undefined,
): Report['keyFigures'] {
  return (
    [
      !tension && 'ratio',
      speeds && 'drivenSpeed',
      speeds && !tension && 'beltSpeed',
      designPower && 'designPower',
      ratedPower && 'ratedPower',
      'teethInMesh',
      !tension && meshFactor && 'meshFactor',
      !tension && 'span',
      tension && 'staticShaftLoad',
      tension && 'testForce',
      tension && 'testDeflection',
      tension && (tension.frequency ? 'spanFrequency' : 'staticTension'),
    ] as const
  ).filter((key) => typeof key === 'string');
}

function estimatesOf(solution: Solution, tension: Tension | undefined): string[] {
  const { profile, overrides } = solution;
  const borrowedMass = !overrides.beltMass && profile.name.startsWith('GT');
  return [
    ...(workingTensionOf(solution) ? ['workingTension'] : []),
    ...(borrowedMass ? ['beltMass'] : []),
    ...(tension && (tension.byWidth || !profile.htd)
      ? ['staticTension', 'staticShaftLoad', 'testForce', 'spanFrequency']
      : []),
  ];
}

function pickedOf({
  inputs,
  profile,
  driverTeeth,
  drivenTeeth,
  beltTeeth,
  width,
  chosen,
}: Solution): Entries {
  return {
    ...(!inputs.profile && !inputs.pitch && { profile: profile.name }),
    ...(!inputs.driverTeeth && { driverTeeth }),
    ...(!inputs.drivenTeeth && { drivenTeeth }),
    ...(chosen !== 'given' && { beltTeeth }),
    ...(!inputs.width && width && { width: widthEntry(width) }),
  };
}

export function report(solution: Solution): Report {
  const { inputs, beltTeeth, loop, width } = solution;
  const profile = solution.profile.name;
  const checks = checksOf(solution);
  const tension = tensionOf(solution, solution.overrides);
  // A belt is sold by its length in the unit of its pitch.
  const length = q(loop.length, solution.profile.trapezoidal ? 'in' : 'mm', 'exact');
  const belt = { profile: designationOf(solution) ?? profile, teeth: beltTeeth, length };
  function order(role: TextKey, { teeth, outsideDiameter, pitchDiameter }: Pulley): Message {
    const size = q(outsideDiameter ?? pitchDiameter, 'length', 'machined');
    return say(role, {
      profile,
      teeth,
      diameter: say(outsideDiameter ? 'parts.outside' : 'parts.pitchCircle', { size }),
    });
  }
  return {
    answer: [
      say('answer.belt', { profile, count: beltTeeth, length }),
      ...(width ? [say('answer.width', { width: q(width, 'length') })] : []),
      say('answer.toothedPulleys', { driver: solution.driverTeeth, driven: solution.drivenTeeth }),
      say('answer.centres', { distance: centres(loop.centreDistance) }),
    ],
    parts: [
      width ? say('parts.beltOfWidth', { ...belt, width: q(width, 'length') }) : say('parts.belt', belt),
      order('parts.driverPulley', solution.driver),
      order('parts.drivenPulley', solution.driven),
    ],
    groups: [...geometryGroups(solution), ...loadGroups(solution, tension)].filter(({ results }) =>
      Object.values(results).some((value) => value !== undefined),
    ),
    keyFigures: keyFiguresOf(solution, tension),
    checks,
    unchecked: uncheckedOf(solution),
    assumptions: inputs.power ? serviceAssumptions(solution.service) : [],
    assumed: serviceDefaults(solution.service),
    notes: notesOf(solution, inputs, checks),
    estimates: estimatesOf(solution, tension),
    picked: pickedOf(solution),
  };
}
