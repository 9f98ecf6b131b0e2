import { loopLines } from '../../geometry/loopLines';
import { q, type Quantity } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../worksheet/step';
import { known } from '../families/duty/optional';
import { serviceSteps } from '../families/duty/steps';
import { FULL_MESH } from './drive';
import { CENTRE_TOLERANCE, fitOf, stockBeside } from './layout';
import { loadSteps } from './loadSteps';
import type { Solution } from './solve';

const TABLE = 'timing-belts';
const length = (si: number): Quantity => q(si, 'length');

function symbolsOf(solution: Solution): Symbols {
  const { driver, driven, wanted, loop, speeds } = solution;
  return {
    p: length(solution.pitch),
    Δ: known(solution.profile.diameterOffset, 'length'),
    z_1: driver.teeth,
    z_2: driven.teeth,
    z: solution.smallTeeth,
    d_1: length(driver.pitchDiameter),
    d_2: length(driven.pitchDiameter),
    d_a1: known(driver.outsideDiameter, 'length'),
    d_a2: known(driven.outsideDiameter, 'length'),
    i: solution.ratio,
    n_1: speeds && q(speeds.driver, 'rotation'),
    n_2: speeds && q(speeds.driven, 'rotation'),
    v: speeds && q(speeds.belt, 'velocity'),
    L_0: wanted && length(wanted.loop.length),
    z_0: wanted?.teethNeeded,
    z_b: solution.beltTeeth,
    L: length(loop.length),
    C: length(loop.centreDistance),
    θ: q(loop.smallWrap, 'angle'),
    z_m: solution.teethInMesh,
    K_m: solution.meshFactor,
  };
}

const HOW_CHOSEN = {
  given: 'steps.teethGiven',
  stock: 'steps.teethStock',
  nearest: 'steps.teethNearest',
  raised: 'steps.teethRaised',
  usual: 'steps.teethUsual',
} as const;

function beltSteps(solution: Solution): Step[] {
  const { wanted, loop, chosen, beltTeeth, pitch } = solution;
  const { shorter, longer } =
    chosen === 'stock'
      ? stockBeside(solution, solution.profile, beltTeeth)
      : {
          shorter: beltTeeth > solution.fewest ? fitOf(solution, beltTeeth - 1) : undefined,
          longer: fitOf(solution, beltTeeth + 1),
        };
  const lines = linesWith(symbolsOf(solution));
  const trial = wanted && loopLines(wanted.loop, '_0');
  const final = loopLines(loop);
  const belts = [shorter, { count: beltTeeth, centreDistance: loop.centreDistance }, longer];
  return [
    ...(trial
      ? [
          {
            name: say('results.teethNeeded'),
            lines: [...trial.spanAngle, ...trial.length, ...lines('z_0 = L_0/p')],
          },
        ]
      : []),
    {
      name: say('results.beltTeeth'),
      text: say(HOW_CHOSEN[chosen], { share: q(CENTRE_TOLERANCE, 'share') }),
      lookup: {
        head: [say('results.beltTeeth'), say('results.length'), say('results.centreDistance')],
        rows: belts
          .filter((belt) => !!belt)
          .map(({ count, centreDistance }) => [count, length(count * pitch), length(centreDistance)]),
      },
      lines: lines('z_b', 'L = z_b*p'),
    },
    {
      name: say('results.centreDistance'),
      text: say('steps.centres'),
      lines: [...final.handDistance, ...lines('C')],
    },
    { name: say('steps.wrapAndSpan'), lines: [...final.spanAngle, ...final.smallWrap, ...final.span] },
  ];
}

function meshFactorStep(solution: Solution): Step {
  const { meshFactor, teethInMesh, overrides } = solution;
  const name = say('results.meshFactor');
  if (meshFactor === undefined) return { name, text: say('mesh.jumps') };
  if (overrides.meshFactor) return overridden(name, 'K_m', meshFactor);
  const row = teethInMesh < FULL_MESH ? teethInMesh : say('steps.orMore', { teeth: FULL_MESH });
  return {
    name,
    text: say(solution.rating?.teeth ? 'steps.noDerating' : 'steps.derating'),
    lookup: { table: TABLE, head: [say('results.teethInMesh'), name], rows: [[row, meshFactor]] },
    lines: linesWith(symbolsOf(solution))('K_m'),
  };
}

export function steps(solution: Solution): Step[] {
  const { inputs, pitch, profile, speeds } = solution;
  const { diameterOffset } = profile;
  const picked = !(inputs.profile ?? inputs.pitch) || !inputs.driverTeeth || !inputs.drivenTeeth;
  const lines = linesWith(symbolsOf(solution));
  return [
    ...(inputs.power ? serviceSteps(solution.service, inputs.power) : []),
    {
      name: say('results.profile'),
      text: picked ? say('steps.drivePicked') : undefined,
      lookup: diameterOffset
        ? {
            table: TABLE,
            head: [say('results.profile'), say('results.pitch'), say('steps.offset')],
            rows: [[profile.name, length(pitch), length(diameterOffset)]],
          }
        : undefined,
      lines: lines('p', ...(diameterOffset ? ['Δ'] : []), 'z_1', 'z_2'),
    },
    {
      name: say('steps.pitchDiameters'),
      text: say('steps.smallAndLarge'),
      lines: lines('d_1 = z_1*p/π', 'd_2 = z_2*p/π'),
    },
    ...(diameterOffset
      ? [{ name: say('steps.outsideDiameters'), lines: lines('d_a1 = d_1 - Δ', 'd_a2 = d_2 - Δ') }]
      : []),
    {
      name: say('groups.speeds'),
      lines: lines('i = z_2/z_1', ...(speeds ? ['n_2 = n_1/i', 'v = z_1*p*n_1'] : [])),
    },
    ...beltSteps(solution),
    {
      name: say('results.teethInMesh'),
      figure: 'mesh',
      text: say('steps.wholeTeeth'),
      lines: lines('z = min(z_1, z_2)', 'z_m = floor(z*θ/(2*π))'),
    },
    meshFactorStep(solution),
    ...loadSteps(solution),
  ];
}
