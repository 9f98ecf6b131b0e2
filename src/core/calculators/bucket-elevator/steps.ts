import { noMotorNote } from '../families/handling/motor';
import { wrapFactorStep } from '../families/handling/wrapFactorStep';
import { q } from '../../quantity/quantity';
import { GRAVITY } from '../../quantity/units';
import { say, type Message, type TextKey, type Under } from '../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../worksheet/step';
import { force, known } from './amounts';
import { LARGEST_FINE_LUMP, throwingSpeed } from './load';
import type { Solution } from './solve';

function symbolsOf(solution: Solution): Symbols {
  const { inputs, load, tensions, discharge } = solution;
  return {
    g: q(GRAVITY, 'acceleration'),
    H: q(inputs.height, 'distance'),
    v: known(load.beltSpeed, 'velocity'),
    V: known(load.bucketVolume, 'volume'),
    ρ: known(load.density, 'density'),
    B_p: known(load.bucketPitch, 'distance'),
    m_k: known(inputs.bucketMass, 'mass'),
    W_b: known(inputs.beltMass, 'linearMass'),
    B: known(inputs.beltWidth, 'length'),
    T_0: force(inputs.initialTension ?? 0),
    η: inputs.efficiency,
    e: load.fill,
    W_m: known(load.loadMass, 'linearMass'),
    V_m: known(load.volumePerMetre, 'linearVolume'),
    v_min: known(inputs.headDiameter && throwingSpeed(inputs.headDiameter), 'velocity'),
    Q: q(load.capacity, 'massFlow'),
    H_0: q(load.diggingHeight, 'distance'),
    T_e: known(solution.effectiveTension, 'force'),
    C_w: solution.wrapFactor.factor,
    G: tensions && force(tensions.strandWeight),
    T_h: tensions && force(tensions.hanging),
    T_g: tensions && force(tensions.grip),
    T_2: tensions && force(tensions.slack),
    T_max: tensions && force(tensions.max),
    T_b: tensions && force(tensions.boot),
    S: solution.safetyFactor,
    k: known(solution.requiredStrength, 'forcePerWidth'),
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

function densitySteps({ inputs: { density, material }, load }: Solution): Step[] {
  if (density || !material || !load.density) return [];
  const [name, value] = [say('fields.density'), q(load.density, 'density')];
  return [
    {
      name,
      text: say('steps.density'),
      lookup: {
        table: 'bulk-materials',
        head: [say('fields.material'), name],
        rows: [[say(`options.material.${material}` as TextKey), value]],
      },
      lines: linesWith({ ρ: value })('ρ'),
    },
  ];
}

/** Capacity, speed and buckets, in the order that they follow from what was given. */
function loadSteps(solution: Solution): Step[] {
  const { inputs, load } = solution;
  const lines = linesWith(symbolsOf(solution));
  const speed = load.speedPicked && {
    name: say('results.beltSpeed'),
    text: say('steps.pickedSpeed'),
    lines: lines('v_min = sqrt(g*D/2)', 'v'),
  };
  const step = (key: Under<'results'>, source: string): Step => ({
    name: say(`results.${key}`),
    lines: lines(source),
  });
  const fill = load.volumePerMetre ? [...densitySteps(solution), bucketStep(solution, 'fill', 'e')] : [];
  const following =
    load.unknown === 'loadMass'
      ? [
          load.loadMass && step('loadMass', 'W_m = Q/v'),
          ...fill,
          load.volumePerMetre && step('volumePerMetre', 'V_m = W_m/(ρ*e)'),
          load.bucketVolume && !inputs.bucketVolume && step('bucketVolume', 'V = V_m*B_p'),
          load.bucketPitch && !inputs.bucketPitch && step('bucketPitch', 'B_p = V/V_m'),
        ]
      : [
          ...fill,
          step('loadMass', 'W_m = V*ρ*e/B_p'),
          load.unknown === 'capacity' ? step('capacity', 'Q = W_m*v') : step('beltSpeed', 'v = Q/W_m'),
        ];
  return [speed, ...following].filter((each) => !!each);
}

function tensionSteps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  const digging: Step = {
    ...bucketStep(solution, 'diggingHeight', 'H_0'),
    text: say('steps.digging'),
    course: solution.load.diggingHeight > 0 ? say('course.digging') : undefined,
  };
  if (!solution.effectiveTension) return [digging];
  const effective: Step = {
    name: say('results.effectiveTension'),
    text: say('steps.balanced'),
    lines: lines('T_e = W_m*g*(H + H_0)'),
  };
  if (!solution.tensions) return [digging, effective];
  return [
    digging,
    effective,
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

function beltSteps(solution: Solution): Step[] {
  const { overrides, requiredStrength, beltRating } = solution;
  if (!requiredStrength) return [];
  const lines = linesWith(symbolsOf(solution));
  const safetyName = say('results.safetyFactor');
  return [
    overrides.safetyFactor
      ? overridden(safetyName, 'S', solution.safetyFactor)
      : { name: safetyName, text: say('steps.safety'), lines: lines('S') },
    {
      name: say('results.requiredStrength'),
      text: beltRating === undefined ? undefined : say('steps.nextBelt', { rating: q(beltRating, 'N/mm') }),
      lines: lines('k = S*T_max/B'),
    },
  ];
}

function motorSteps(solution: Solution): Step[] {
  const { effectiveTension, motorRating, runningPower } = solution;
  const lines = linesWith(symbolsOf(solution));
  const motor: Message =
    motorRating === undefined
      ? noMotorNote(runningPower).message
      : say('steps.nextMotor', { power: q(motorRating, 'kW') });
  return [
    {
      name: say('results.beltPower'),
      lines: lines(effectiveTension ? 'P_b = T_e*v' : 'P_b = Q*g*(H + H_0)'),
    },
    { name: say('results.runningPower'), text: motor, lines: lines('P = P_b/η') },
  ];
}

export function steps(solution: Solution): Step[] {
  const { discharge } = solution;
  const lines = linesWith(symbolsOf(solution));
  return [
    ...loadSteps(solution),
    ...tensionSteps(solution),
    ...beltSteps(solution),
    ...motorSteps(solution),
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
