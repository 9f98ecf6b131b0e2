import { loopLines } from '../../geometry/loopLines';
import { wrapStep } from '../../geometry/pairSteps';
import { loopAt, touchingDistance } from '../../geometry/twoPulleys';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { effectiveFriction } from '../../tables/ribbed-belts.json';
import { say } from '../../worksheet/message';
import {
  empirical,
  interpolated,
  line,
  linesWith,
  overridden,
  type Step,
  type Symbols,
} from '../../worksheet/step';
import { serviceSteps } from '../families/duty/steps';
import { factorLength, ratingTerms, type Rating } from './rating';
import { pitchDiameter } from './sections';
import type { Solution } from './solve';

function sizeSteps(solution: Solution): Step[] {
  const { inputs, section, driver, driven, loop, speeds } = solution;
  const lines = linesWith({
    d_1: q(driver, 'length'),
    d_2: q(driven, 'length'),
    h: q(section.offset, 'length'),
    d_p1: q(pitchDiameter(section, driver), 'length'),
    d_p2: q(pitchDiameter(section, driven), 'length'),
    i: solution.ratio,
    n_1: speeds && q(speeds.driver, 'rotation'),
    n_2: speeds && q(speeds.driven, 'rotation'),
    v: speeds && q(speeds.belt, 'velocity'),
    L: q(loop.length, 'length'),
    C: q(loop.centreDistance, 'length'),
  });
  const given = inputs.section && inputs.driverDiameter && inputs.drivenDiameter;
  const wanted = inputs.length ? undefined : inputs.centreDistance;
  const trial =
    wanted && wanted > touchingDistance(driver, driven) && loopLines(loopAt(driver, driven, wanted), '_0');
  return [
    {
      name: say('groups.pulleys'),
      text: say(given ? 'steps.sizesGiven' : 'steps.sizesPicked', { section: section.name }),
      lookup: {
        table: 'ribbed-belts',
        head: [say('results.section'), say('steps.ribPitch'), say('steps.offset')],
        rows: [[section.name, q(section.ribPitch, 'length'), q(section.offset, 'length')]],
      },
      lines: lines('d_p1 = d_1 + 2*h', 'd_p2 = d_2 + 2*h', 'i = d_p2/d_p1'),
    },
    ...(speeds ? [{ name: say('groups.speeds'), lines: lines('n_2 = n_1/i', 'v = π*d_p1*n_1') }] : []),
    {
      name: say('results.length'),
      text: say(trial ? 'steps.nearestBelt' : 'steps.givenBelt'),
      lines: [...(trial ? [...trial.spanAngle, ...trial.length] : []), ...lines('L')],
    },
    {
      name: say('results.centreDistance'),
      text: say('steps.centres'),
      lines: [...loopLines(loop).handDistance, ...lines('C')],
    },
    wrapStep(loop),
  ];
}

function basicRatingSteps(
  { section, loop }: Solution,
  { basic, addition, extrapolated }: Rating,
  speed: number,
): Step[] {
  const name = say('results.basicRating');
  if (!addition || !section.rating) return [overridden(name, 'P_0', q(basic, 'power'))];
  const { diameterAddMm, c1, c2, c3Billionths, c4, fullAddOnKwPer1000Rpm } = section.rating;
  const { d, x } = ratingTerms(diameterAddMm, loop.small, speed);
  const values: Symbols = {
    d: fromSi(loop.small, 'mm'),
    a: diameterAddMm,
    d_a: d,
    n: fromSi(speed, 'rpm'),
    x,
    c_1: c1,
    c_2: c2,
    c_3: c3Billionths,
    c_4: c4,
    P_0: q(basic, 'kW'),
    c_5: fullAddOnKwPer1000Rpm,
    k: addition.ninths,
    P_a: q(addition.power, 'kW'),
  };
  return [
    {
      name,
      text: say('steps.basicRating'),
      mark: extrapolated ? 'estimate' : undefined,
      lines: [
        line('d_a = d + a', values),
        line('x = d_a*n/1000', values),
        empirical('P_0 = x*c_1 - x*c_2/d_a - c_3*(x/1000)^3 - x*c_4*log10(x)', values),
      ],
    },
    {
      name: say('results.ratioAddition'),
      lookup: {
        table: 'ribbed-belts',
        head: [say('steps.fromRatio'), say('steps.ninths')],
        rows: [[addition.fromRatio, addition.ninths]],
      },
      lines: [empirical('P_a = c_5*(n/1000)*(k/9)', values)],
    },
  ];
}

function ratingSteps(solution: Solution): Step[] {
  const { inputs, overrides, section, loop, speeds, rating, ribs, ribsNeeded, designPower } = solution;
  if (!rating || !speeds) return [];
  const lines = linesWith({
    P_0: q(rating.basic, 'power'),
    P_a: q(rating.addition?.power ?? 0, 'power'),
    K_θ: rating.arc.y,
    K_L: rating.lengthFactor,
    s: section.lengthFactor.slope,
    L_f: q(toSi(factorLength(section, loop.length), 'mm'), 'length'),
    L_r: q(toSi(section.lengthFactor.referenceLengthMm, 'mm'), 'length'),
    P_r: q(rating.perRib, 'power'),
    P_d: q(designPower ?? 0, 'power'),
    z_min: ribsNeeded,
    z: ribs,
    P_max: q((ribs ?? 0) * rating.perRib, 'power'),
  });
  const [arcName, lengthName] = [say('results.arcFactor'), say('results.lengthFactor')];
  const wrap = { symbol: 'θ', as: 'angle', scale: toSi(1, 'deg') } as const;
  const steps: Step[] = [
    ...basicRatingSteps(solution, rating, speeds.small),
    {
      name: arcName,
      ...interpolated('ribbed-belts', [say('results.smallWrap'), arcName], rating.arc, wrap, {
        symbol: 'K_θ',
      }),
    },
    overrides.lengthFactor
      ? overridden(lengthName, 'K_L', rating.lengthFactor)
      : {
          name: lengthName,
          mark: rating.lengthEstimated ? 'estimate' : undefined,
          lines: lines('K_L = 1 + s*log10(L_f/L_r)'),
        },
    { name: say('results.ratingPerRib'), lines: lines('P_r = (P_0 + P_a)*K_θ*K_L') },
  ];
  if (!ribs) return steps;
  return [
    ...steps,
    {
      name: say('results.ribs'),
      text: say(inputs.ribs ? 'steps.ribsGiven' : 'steps.ribsPicked'),
      lines: lines(...(ribsNeeded ? ['z_min = P_d/P_r'] : []), 'z', 'P_max = z*P_r'),
    },
  ];
}

function fittingSteps({ section, loop, speeds, ribs, forces, belt, designPower }: Solution): Step[] {
  const lines = linesWith({
    P_d: q(designPower ?? 0, 'power'),
    v: speeds && q(speeds.belt, 'velocity'),
    μ: effectiveFriction,
    θ: q(loop.smallWrap, 'rad'),
    L_s: q(loop.span, 'length'),
    z: ribs,
    p: q(section.ribPitch, 'length'),
    g: q(section.edge, 'length'),
    m_r: q(section.ribMass, 'linearMass'),
    ...(forces && {
      F: q(forces.pull, 'force'),
      F_1: q(forces.tight, 'force'),
      F_2: q(forces.slack, 'force'),
      F_s: q(forces.shaftLoad, 'force'),
    }),
    ...(belt && {
      b: q(belt.width, 'length'),
      B: q(belt.faceWidth, 'length'),
      m: q(belt.mass, 'linearMass'),
    }),
    ...(belt?.setting && {
      T: q(belt.setting.staticTension, 'force'),
      f: q(belt.setting.spanFrequency, 'frequency'),
    }),
  });
  return [
    belt && { name: say('steps.widths'), lines: lines('b = z*p', 'B = (z - 1)*p + 2*g', 'm = z*m_r') },
    forces && {
      name: say('groups.tensions'),
      text: say('steps.tensions'),
      lines: lines('F = P_d/v', 'F_2 = F/(exp(μ*θ) - 1)', 'F_1 = F_2 + F', 'F_s = (F_1 + F_2)*sin(θ/2)'),
    },
    belt?.setting && {
      name: say('results.staticTension'),
      text: say('steps.setting'),
      lines: lines('T = (F_1 + F_2)/2 + m*v^2', 'f = sqrt(T/m)/(2*L_s)'),
    },
  ].filter((step) => !!step);
}

export const steps = (solution: Solution): Step[] => [
  ...(solution.inputs.power ? serviceSteps(solution.service, solution.inputs.power) : []),
  ...sizeSteps(solution),
  ...ratingSteps(solution),
  ...fittingSteps(solution),
];
