import { loopAt, loopOfLength, overlapProblem, touchingDistance, type Loop } from '../../geometry/twoPulleys';
import { roundDown, roundHalfUp } from '../../quantity/compare';
import { toSi } from '../../quantity/units';
import { at, bandFrom } from '../../tables/lookup';
import { meshFactor as MESH, profiles } from '../../tables/timing-belts.json';
import { invalid, problem, type Problem } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';

/** With this many teeth in mesh a belt carries its whole rating. */
export const FULL_MESH = at(MESH.teeth, -1);

export interface Pulley {
  teeth: number;
  pitchDiameter: number;
  outsideDiameter: number;
}

/** A belt of `count` teeth, and where it puts the shafts. */
export interface Fit {
  count: number;
  centreDistance: number;
}

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  pitch: number;
  /** Pitch less outside diameter: the cords run above the pulley's teeth. */
  diameterOffset: number;
  driver: Pulley;
  driven: Pulley;
  /** At the wanted centre distance, if one was given. `clears` is false if the nearest belt was too short. */
  wanted?: { loop: Loop; teethNeeded: number; beltTeeth: number; clears: boolean };
  beltTeeth: number;
  loop: Loop;
  /** There is no shorter belt if the pulleys would then touch. */
  shorter?: Fit;
  longer: Fit;
  smallTeeth: number;
  teethInMesh: number;
  /** Undefined with fewer teeth in mesh than the table lists. */
  meshFactor?: number;
  ratio: number;
  speeds?: { driver: number; driven: number; belt: number };
}

function meshFactorFor(teethInMesh: number): number | undefined {
  const row = bandFrom(MESH.teeth, teethInMesh);
  return row < 0 ? undefined : at(MESH.factor, row);
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const { profile, driverTeeth, drivenTeeth, centreDistance, driverSpeed } = inputs;
  const pitch = toSi(profiles[profile].pitchMm, 'mm');
  const diameterOffset = toSi(profiles[profile].pitchMinusOutsideDiameterMm, 'mm');
  function pulleyOf(teeth: number): Pulley {
    const pitchDiameter = (teeth * pitch) / Math.PI;
    return { teeth, pitchDiameter, outsideDiameter: pitchDiameter - diameterOffset };
  }
  const [driver, driven] = [pulleyOf(driverTeeth), pulleyOf(drivenTeeth)];
  const diameters = [driver.pitchDiameter, driven.pitchDiameter] as const;
  const touching = touchingDistance(...diameters);
  const fewest = roundDown(loopAt(...diameters, touching).length / pitch) + 1;

  let wanted: Solution['wanted'];
  if (centreDistance !== undefined) {
    const overlap = overlapProblem(centreDistance, touching);
    if (overlap) return overlap;
    const loop = loopAt(...diameters, centreDistance);
    const teethNeeded = loop.length / pitch;
    const nearest = roundHalfUp(teethNeeded, 0);
    wanted = { loop, teethNeeded, beltTeeth: Math.max(nearest, fewest), clears: nearest >= fewest };
  }
  const beltTeeth = inputs.beltTeeth ?? wanted?.beltTeeth;
  if (beltTeeth === undefined) return invalid('centreDistance', 'problems.distanceOrTeeth');
  if (beltTeeth < fewest)
    return problem('belt-too-short', 'beltTeeth', 'problems.tooFewTeeth', { least: fewest });

  const loopOf = (count: number): Loop => loopOfLength(...diameters, count * pitch);
  const fitOf = (count: number): Fit => ({ count, centreDistance: loopOf(count).centreDistance });
  const loop = loopOf(beltTeeth);
  const smallTeeth = Math.min(driverTeeth, drivenTeeth);
  const teethInMesh = roundDown((smallTeeth * loop.smallWrap) / (2 * Math.PI));
  const ratio = drivenTeeth / driverTeeth;
  return {
    inputs,
    overrides,
    pitch,
    diameterOffset,
    driver,
    driven,
    wanted,
    beltTeeth,
    loop,
    shorter: beltTeeth > fewest ? fitOf(beltTeeth - 1) : undefined,
    longer: fitOf(beltTeeth + 1),
    smallTeeth,
    teethInMesh,
    meshFactor: overrides.meshFactor ?? meshFactorFor(teethInMesh),
    ratio,
    speeds:
      driverSpeed === undefined
        ? undefined
        : { driver: driverSpeed, driven: driverSpeed / ratio, belt: driverTeeth * pitch * driverSpeed },
  };
}
