import { settingSteps, tensionSymbols } from '../families/friction/frictionSteps';
import { lengthStep, wrapStep } from '../../geometry/pairSteps';
import { q } from '../../quantity/quantity';
import { say, type Value } from '../../worksheet/message';
import { linesWith, overridden, type Lookup, type Step, type Symbols } from '../../worksheet/step';
import { estimatesOf } from './report';
import type { Solution } from './solve';

const cells = (head: Value[], ...rows: Value[][]): Lookup => ({ table: 'flat-belts', head, rows });

function symbolsOf(solution: Solution): Symbols {
  const { inputs, loop, material, grip, running } = solution;
  return {
    ...(running && tensionSymbols(running.tensions)),
    P: q(inputs.power, 'power'),
    K_s: solution.serviceFactor,
    P_d: q(solution.designPower, 'power'),
    P_max: q(solution.capacity, 'power'),
    d: q(loop.small, 'length'),
    d_1: q(inputs.driverDiameter, 'length'),
    d_2: q(inputs.drivenDiameter, 'length'),
    n_1: q(inputs.driverSpeed, 'rotation'),
    n_2: q(solution.drivenSpeed, 'rotation'),
    v: q(solution.beltSpeed, 'velocity'),
    ΔF: q(solution.effectivePull, 'force'),
    t: q(material.thickness, 'length'),
    σ: q(material.allowableStress, 'stress'),
    ρ: q(material.density, 'density'),
    μ: material.friction,
    μ_u: running?.frictionUsed,
    θ: q(loop.smallWrap, 'rad'),
    E: grip.tensionRatio,
    a: q(material.allowablePull, 'forcePerWidth'),
    a_0: material.rated && q(material.rated.pull, 'forcePerWidth'),
    C_p: material.rated?.pulleyFactor,
    a_c: q(solution.centrifugalPull, 'forcePerWidth'),
    S_min: q(solution.requiredWidth * (material.allowablePull - solution.centrifugalPull), 'force'),
    b_min: q(solution.requiredWidth, 'length'),
    A: q(solution.requiredWidth * material.thickness, 'area'),
    b: q(solution.width, 'length'),
    F_1: q(grip.tight, 'force'),
    F_c: q(solution.centrifugalTension, 'force'),
  };
}

function thicknessStep(solution: Solution): Step {
  const { guide, thickness } = solution.material;
  const lines = linesWith(symbolsOf(solution));
  const name = say('results.thickness');
  if (!guide) return { name, lines: lines('t') };
  const step: Step = { name, text: say('steps.thicknessGuide'), mark: 'estimate' };
  if (guide.upTo === null) return { ...step, lines: lines('t = d/100') };
  const lookup = cells([say('steps.upToDiameter'), name], [q(guide.upTo, 'length'), q(thickness, 'length')]);
  return { ...step, lookup, lines: lines('t') };
}

function materialSteps(solution: Solution): Step[] {
  const { inputs, overrides, material } = solution;
  const { rated } = material;
  const lines = linesWith(symbolsOf(solution));
  const properties = [
    ...(rated
      ? []
      : [{ key: 'allowableStress', symbol: 'σ', value: q(material.allowableStress, 'stress') } as const]),
    { key: 'friction', symbol: 'μ', value: material.friction } as const,
    { key: 'density', symbol: 'ρ', value: q(material.density, 'density') } as const,
  ];
  const tabled = properties.filter(({ key }) => overrides[key] === undefined);
  const fromTable: Step = {
    name: say('groups.material'),
    mark: estimatesOf(solution).length > 0 ? 'estimate' : undefined,
    lookup: cells(
      [say('fields.material'), say(`options.material.${inputs.material}`)],
      ...tabled.map(({ key, value }) => [say(`results.${key}`), value]),
    ),
    lines: lines(...tabled.map(({ symbol }) => symbol)),
  };
  return [
    ...(tabled.length > 0 ? [fromTable] : []),
    ...properties
      .filter((property) => !tabled.includes(property))
      .map(({ key, symbol, value }) => overridden(say(`results.${key}`), symbol, value)),
    thicknessStep(solution),
    {
      name: say('results.allowablePull'),
      lookup:
        rated &&
        cells(
          [say('steps.tablePull'), say('steps.fromDiameter'), say('results.pulleyFactor')],
          [q(rated.pull, 'forcePerWidth'), q(rated.fromDiameter, 'length'), rated.pulleyFactor],
        ),
      lines: lines(rated ? 'a = a_0*C_p' : 'a = σ*t'),
    },
  ];
}

function widthSteps(solution: Solution): Step[] {
  const { inputs, loop, running } = solution;
  const lines = linesWith(symbolsOf(solution));
  const sizing: Step[] = [
    {
      name: say('results.requiredWidth'),
      text: say('steps.requiredWidth'),
      lines: lines('a_c = ρ*t*v^2', 'S_min = ΔF*E/(E - 1)', 'b_min = S_min/(a - a_c)', 'A = b_min*t'),
      course: say('course.crossSection'),
    },
    {
      name: say('steps.chosenWidth'),
      text: say(inputs.width === undefined ? 'steps.widthRounded' : 'steps.widthGiven'),
      lines: lines('b', 'F_1 = a*b', 'F_c = a_c*b', 'P_max = (F_1 - F_c)*(1 - 1/E)*v'),
    },
  ];
  if (!running) return [...sizing, { name: say('results.slackTension'), text: say('steps.slips') }];
  return [
    ...sizing,
    { name: say('results.slackTension'), lines: lines('F_2 = F_1 - ΔF') },
    {
      name: say('results.frictionUsed'),
      text: say('steps.frictionUsed', { friction: solution.material.friction }),
      lines: lines('μ_u = 1/θ*ln((F_1 - F_c)/(F_2 - F_c))'),
    },
    ...settingSteps(running.tensions, loop.smallWrap),
  ];
}

function crownSteps({ loop, smallCrown, largeCrown }: Solution): Step[] {
  const rows = (
    [
      [loop.small, smallCrown],
      [loop.large, largeCrown],
    ] as const
  ).flatMap(([diameter, crown]) =>
    crown ? [[diameter, crown.upToDiameter, crown.height].map((size) => q(size, 'length'))] : [],
  );
  const name = say('steps.crown');
  return rows.length > 0
    ? [{ name, lookup: cells([say('steps.pulley'), say('steps.upToDiameter'), name], ...rows) }]
    : [];
}

export function steps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  return [
    wrapStep(solution.loop),
    lengthStep(solution.loop),
    { name: say('results.beltSpeed'), lines: lines('v = π*d_1*n_1', 'n_2 = n_1*d_1/d_2') },
    { name: say('results.effectivePull'), lines: lines('P_d = K_s*P', 'ΔF = P_d/v') },
    ...materialSteps(solution),
    { name: say('results.tensionRatio'), text: say('steps.tensionRatio'), lines: lines('E = exp(μ*θ)') },
    ...widthSteps(solution),
    ...crownSteps(solution),
  ];
}
