import { q, type Quantity } from '../../quantity/quantity';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { check, note } from '../../worksheet/findings';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { FULL_MESH, type Pulley, type Solution } from './solve';

const length = (si: number): Quantity => q(si, 'length');

function groupsOf(solution: Solution): ResultGroup[] {
  const { driver, driven, loop, shorter, longer, speeds } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        pitch: length(solution.pitch),
        teethNeeded: solution.wanted?.teethNeeded,
        beltTeeth: solution.beltTeeth,
        length: length(loop.length),
        centreDistance: length(loop.centreDistance),
        shorterCentreDistance: shorter && length(shorter.centreDistance),
        longerCentreDistance: length(longer.centreDistance),
        span: length(loop.span),
      },
    },
    {
      title: 'groups.pulleys',
      results: {
        driverDiameter: length(driver.pitchDiameter),
        drivenDiameter: length(driven.pitchDiameter),
        driverOutsideDiameter: length(driver.outsideDiameter),
        drivenOutsideDiameter: length(driven.outsideDiameter),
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
        drivenSpeed: speeds && q(speeds.driven, 'rotation'),
        beltSpeed: speeds && q(speeds.belt, 'velocity'),
      },
    },
  ];
}

export function report(solution: Solution): Report {
  const { inputs, beltTeeth, loop, meshFactor } = solution;
  const { profile } = inputs;
  const wantedTeeth = solution.wanted?.beltTeeth ?? beltTeeth;
  const order = (key: TextKey, { teeth, outsideDiameter }: Pulley): Message =>
    say(key, { profile, teeth, diameter: length(outsideDiameter) });
  const effect = meshFactor ? say('mesh.derated', { share: q(meshFactor, 'share') }) : say('mesh.jumps');
  return {
    answer: [
      say('answer.belt', { profile, count: beltTeeth, length: length(loop.length) }),
      say('answer.toothedPulleys', { driver: inputs.driverTeeth, driven: inputs.drivenTeeth }),
      say('answer.centres', { distance: length(loop.centreDistance) }),
    ],
    parts: [
      say('parts.belt', { profile, teeth: beltTeeth, length: length(loop.length) }),
      order('parts.driverPulley', solution.driver),
      order('parts.drivenPulley', solution.driven),
    ],
    groups: groupsOf(solution),
    checks: [check('few-teeth-in-mesh', solution.teethInMesh, 'min', FULL_MESH, { effect })],
    notes: [
      ...(wantedTeeth === beltTeeth ? [] : [note('teeth-given', { teeth: wantedTeeth })]),
      note('no-rating'),
      ...(inputs.beltTeeth === undefined ? [note('ask-for-stock')] : []),
    ],
    picked: inputs.beltTeeth === undefined ? { beltTeeth } : {},
  };
}
