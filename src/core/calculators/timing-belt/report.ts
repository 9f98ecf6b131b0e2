import { isWhole } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import type { Use } from '../../quantity/rounding';
import { fromSi } from '../../quantity/units';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { check, note, unchecked } from '../../worksheet/findings';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { FULL_MESH, type Pulley, type Solution } from './solve';

const length = (si: number, use?: Use): Quantity => q(si, 'length', use);
const centres = (si: number): Quantity => length(si, 'toothedCentres');
const diameter = (si: number): Quantity => length(si, 'machined');

/** MXL to XXH have pitches in inches; the other profiles have whole millimetres. */
const isMetric = (pitch: number): boolean => isWhole(fromSi(pitch, 'mm'));

function groupsOf(solution: Solution): ResultGroup[] {
  const { driver, driven, loop, shorter, longer, speeds } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        pitch: length(solution.pitch, isMetric(solution.pitch) ? 'machined' : 'exact'),
        teethNeeded: solution.wanted?.teethNeeded,
        beltTeeth: solution.beltTeeth,
        length: length(loop.length),
        centreDistance: centres(loop.centreDistance),
        shorterCentreDistance: shorter && centres(shorter.centreDistance),
        longerCentreDistance: centres(longer.centreDistance),
        span: length(loop.span, 'tape'),
      },
    },
    {
      title: 'groups.pulleys',
      results: {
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
        drivenSpeed: speeds && q(speeds.driven, 'rotation'),
        beltSpeed: speeds && q(speeds.belt, 'velocity'),
      },
    },
  ];
}

export function report(solution: Solution): Report {
  const { inputs, beltTeeth, loop, meshFactor } = solution;
  const { profile } = inputs;
  // A belt is sold by its length in the unit of its pitch.
  const soldLength = q(loop.length, isMetric(solution.pitch) ? 'mm' : 'in', 'exact');
  const wantedTeeth = solution.wanted?.beltTeeth ?? beltTeeth;
  const order = (key: TextKey, { teeth, outsideDiameter }: Pulley): Message =>
    say(key, { profile, teeth, diameter: diameter(outsideDiameter) });
  const effect = meshFactor ? say('mesh.derated', { share: q(meshFactor, 'share') }) : say('mesh.jumps');
  return {
    answer: [
      say('answer.belt', { profile, count: beltTeeth, length: soldLength }),
      say('answer.toothedPulleys', { driver: inputs.driverTeeth, driven: inputs.drivenTeeth }),
      say('answer.centres', { distance: centres(loop.centreDistance) }),
    ],
    parts: [
      say('parts.belt', {
        profile,
        teeth: beltTeeth,
        length: soldLength,
      }),
      order('parts.driverPulley', solution.driver),
      order('parts.drivenPulley', solution.driven),
    ],
    groups: groupsOf(solution),
    keyFigures: [
      'ratio',
      ...(solution.speeds ? (['drivenSpeed', 'beltSpeed'] as const) : []),
      'teethInMesh',
      ...(meshFactor ? (['meshFactor'] as const) : []),
      'span',
    ],
    checks: [check('few-teeth-in-mesh', solution.teethInMesh, 'min', FULL_MESH, { effect })],
    unchecked: [unchecked('overloaded'), unchecked('small-pulley'), unchecked('belt-speed')],
    notes: [
      ...(wantedTeeth === beltTeeth ? [] : [note('teeth-given', { teeth: wantedTeeth })]),
      note('no-rating'),
      ...(inputs.beltTeeth === undefined ? [note('ask-for-stock')] : []),
      note('not-covered'),
    ],
    picked: inputs.beltTeeth === undefined ? { beltTeeth } : {},
  };
}
