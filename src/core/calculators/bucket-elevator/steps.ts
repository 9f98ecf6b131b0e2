import { noMotorNote } from '../families/handling/motor';
import { wrapFactorStep } from '../families/handling/wrapFactorStep';
import { q, type Quantity } from '../../quantity/quantity';
import { GRAVITY } from '../../quantity/units';
import { say, type Message } from '../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../worksheet/step';
import { LARGEST_FINE_LUMP, type Solution } from './solve';

const force = (si: number): Quantity => q(si, 'force');

function symbolsOf(solution: Solution): Symbols {
  const { inputs, load, tensions, discharge } = solution;
  return {
    g: q(GRAVITY, 'acceleration'),
    H: q(inputs.height, 'distance'),
    v: q(inputs.beltSpeed, 'velocity'),
    V: q(inputs.bucketVolume, 'volume'),
    ρ: q(inputs.density, 'density'),
    B_p: q(inputs.bucketPitch, 'distance'),
    m_k: q(inputs.bucketMass, 'mass'),
    W_b: q(inputs.beltMass, 'linearMass'),
    B: q(inputs.beltWidth, 'length'),
    T_0: force(inputs.initialTension),
    η: inputs.efficiency,
    e: load.fill,
    W_m: q(load.loadMass, 'linearMass'),
    Q: q(load.capacity, 'massFlow'),
    H_0: q(load.diggingHeight, 'distance'),
    T_e: force(tensions.effective),
    C_w: solution.wrapFactor.factor,
    G: force(tensions.strandWeight),
    T_h: force(tensions.hanging),
    T_g: force(tensions.grip),
    T_2: force(tensions.slack),
    T_max: force(tensions.max),
    T_b: force(tensions.boot),
    S: solution.safetyFactor,
    k: q(solution.requiredStrength, 'forcePerWidth'),
    P_b: q(solution.beltPower, 'power'),
    P: q(solution.runningPower, 'power'),
    D: discharge && q(discharge.diameter, 'length'),
    r: discharge && q(discharge.diameter / 2, 'length'),
    n: discharge && q(discharge.headSpeed, 'rotation'),
    h: discharge && q(discharge.poleDistance, 'length'),
  };
}

/** Fill and digging height go by the same two things: the kind of bucket and the size of the lumps. */
function bucketStep(solution: Solution, key: 'fill' | 'diggingHeight', symbol: string): Step {
  const { inputs, overrides, load } = solution;
  const name = say(`results.${key}`);
  const value = key === 'fill' ? load.fill : q(load.diggingHeight, 'distance');
  if (overrides[key] !== undefined) return overridden(name, symbol, value);
  const lumps = say(load.fine ? 'steps.fine' : 'steps.lumpy', { size: q(LARGEST_FINE_LUMP, 'length') });
  return {
    name,
    lookup: {
      table: 'conveyors',
      head: [say('fields.buckets'), say('fields.lumpSize'), name],
      rows: [[say(`options.buckets.${inputs.buckets}`), lumps, value]],
    },
    lines: linesWith(symbolsOf(solution))(symbol),
  };
}

function tensionSteps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  return [
    {
      ...bucketStep(solution, 'diggingHeight', 'H_0'),
      text: say('steps.digging'),
      course: solution.load.diggingHeight > 0 ? say('course.digging') : undefined,
    },
    {
      name: say('results.effectiveTension'),
      text: say('steps.balanced'),
      lines: lines('T_e = W_m*g*(H + H_0)'),
    },
    wrapFactorStep(solution.wrapFactor),
    {
      name: say('results.slackTension'),
      text: say('steps.slack'),
      lines: lines('G = (W_b + m_k/B_p)*g*H', 'T_h = T_0 + G', 'T_g = C_w*T_e', 'T_2 = max(T_h, T_g)'),
    },
    {
      name: say('results.maxTension'),
      lines: lines('T_max = T_2 + T_e'),
      course: say('course.maxTension'),
      figure: 'tensionChart',
    },
    { name: say('results.bootTension'), lines: lines('T_b = T_2 - G') },
  ];
}

function sizingSteps(solution: Solution): Step[] {
  const { overrides, beltRating, motorRating, runningPower } = solution;
  const lines = linesWith(symbolsOf(solution));
  const safetyName = say('results.safetyFactor');
  const motor: Message =
    motorRating === undefined
      ? noMotorNote(runningPower).message
      : say('steps.nextMotor', { power: q(motorRating, 'kW') });
  return [
    overrides.safetyFactor
      ? overridden(safetyName, 'S', solution.safetyFactor)
      : { name: safetyName, text: say('steps.safety'), lines: lines('S') },
    {
      name: say('results.requiredStrength'),
      text: beltRating === undefined ? undefined : say('steps.nextBelt', { rating: q(beltRating, 'N/mm') }),
      lines: lines('k = S*T_max/B'),
    },
    { name: say('results.beltPower'), lines: lines('P_b = T_e*v') },
    { name: say('results.runningPower'), text: motor, lines: lines('P = P_b/η') },
  ];
}

export function steps(solution: Solution): Step[] {
  const { discharge } = solution;
  const lines = linesWith(symbolsOf(solution));
  return [
    bucketStep(solution, 'fill', 'e'),
    { name: say('results.loadMass'), lines: lines('W_m = V*ρ*e/B_p') },
    { name: say('results.capacity'), lines: lines('Q = W_m*v') },
    ...tensionSteps(solution),
    ...sizingSteps(solution),
    ...(discharge
      ? [
          {
            name: say('results.discharge'),
            text: say(discharge.kind === 'centrifugal' ? 'steps.thrown' : 'steps.poured'),
            lines: lines('n = v/(π*D)', 'h = g/(2*π*n)^2', 'r = D/2'),
          },
        ]
      : []),
  ];
}
