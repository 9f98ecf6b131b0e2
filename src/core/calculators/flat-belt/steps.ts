import { settingSteps, tensionSymbols } from '../families/friction/frictionSteps';
import { lengthStep, wrapStep } from '../../geometry/pairSteps';
import { q } from '../../quantity/quantity';
import { say, type Value } from '../../worksheet/message';
import { linesWith, overridden, type Lookup, type Step, type Symbols } from '../../worksheet/step';
import { estimatesOf, picksPulleys, stressOf } from './report';
import type { Solution } from './solve';

const cells = (head: Value[], ...rows: Value[][]): Lookup => ({ table: 'flat-belts', head, rows });

function symbolsOf(solution: Solution): Symbols {
  const { inputs, material, grip, running, drivenSpeed } = solution;
  const { thickness, allowableStress, allowablePull, density } = material;
  const stress = stressOf(solution) ?? allowableStress;
  return {
    ...(running && tensionSymbols(running.tensions)),
    P: q(inputs.power ?? solution.capacity / solution.serviceFactor, 'power'),
    K_s: solution.serviceFactor,
    P_d: q(solution.designPower, 'power'),
    P_max: q(solution.capacity, 'power'),
    d: q(solution.small, 'length'),
    d_1: q(inputs.driverDiameter, 'length'),
    d_2: inputs.drivenDiameter && q(inputs.drivenDiameter, 'length'),
    n_1: q(inputs.driverSpeed, 'rotation'),
    n_2: drivenSpeed && q(drivenSpeed, 'rotation'),
    v: q(solution.beltSpeed, 'velocity'),
    ΔF: q(solution.effectivePull, 'force'),
    t: thickness && q(thickness, 'length'),
    σ: stress && q(stress, 'stress'),
    ρ: density && q(density, 'density'),
    μ: material.friction,
    μ_u: running?.frictionUsed,
    θ: q(solution.wrap, 'rad'),
    E: grip.tensionRatio,
    a: allowablePull && q(allowablePull, 'forcePerWidth'),
    a_0: material.rated && q(material.rated.pull, 'forcePerWidth'),
    C_p: material.rated?.pulleyFactor,
    a_c: q(solution.centrifugalPull, 'forcePerWidth'),
    S_min: q(solution.effectivePull / (1 - 1 / grip.tensionRatio), 'force'),
    b_min: q(solution.requiredWidth, 'length'),
    A: thickness && q(solution.requiredWidth * thickness, 'area'),
    b: q(solution.width, 'length'),
    F_1: q(grip.tight, 'force'),
    F_c: q(solution.centrifugalTension, 'force'),
  };
}

function thicknessStep(solution: Solution, thickness: number): Step {
  const { guide } = solution.material;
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
  const { rated, thickness, allowableStress, allowablePull, density } = material;
  const lines = linesWith(symbolsOf(solution));
  const properties = [
    ...(rated || !allowableStress || overrides.allowablePull
      ? []
      : [{ key: 'allowableStress', symbol: 'σ', value: q(allowableStress, 'stress') } as const]),
    { key: 'friction', symbol: 'μ', value: material.friction } as const,
    ...(density ? [{ key: 'density', symbol: 'ρ', value: q(density, 'density') } as const] : []),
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
  const pull: Step = overrides.allowablePull
    ? overridden(say('results.allowablePull'), 'a', q(overrides.allowablePull, 'forcePerWidth'))
    : {
        name: say('results.allowablePull'),
        lookup:
          rated &&
          cells(
            [say('steps.tablePull'), say('steps.fromDiameter'), say('results.pulleyFactor')],
            [q(rated.pull, 'forcePerWidth'), q(rated.fromDiameter, 'length'), rated.pulleyFactor],
          ),
        lines: lines(rated ? 'a = a_0*C_p' : 'a = σ*t'),
      };
  return [
    ...(tabled.length > 0 ? [fromTable] : []),
    ...properties
      .filter((property) => !tabled.includes(property))
      .map(({ key, symbol, value }) => overridden(say(`results.${key}`), symbol, value)),
    ...(thickness ? [thicknessStep(solution, thickness)] : []),
    ...(allowablePull ? [pull] : []),
  ];
}

const centrifugalLine = ({ material }: Solution): string => (material.density ? 'a_c = ρ*t*v^2' : 'a_c');

/** For a given belt at the point of slip: the power that it carries, or the stress that a power needs. */
function slipSteps(solution: Solution): Step[] {
  const { task, inputs, running, wrap } = solution;
  const lines = linesWith(symbolsOf(solution));
  const centrifugal = {
    name: say('results.centrifugalTension'),
    lines: lines(centrifugalLine(solution), 'F_c = a_c*b'),
  };
  const found: Step =
    task === 'capacity'
      ? {
          name: say('results.capacity'),
          text: say('steps.widthGiven'),
          lines: lines(
            'F_1 = a*b',
            'ΔF = (F_1 - F_c)*(1 - 1/E)',
            'P_max = ΔF*v',
            ...(inputs.serviceFactor ? ['P = P_max/K_s'] : []),
          ),
        }
      : {
          name: say('results.stress'),
          text: say('notes.least-tension'),
          lines: lines('F_1 = F_c + ΔF*E/(E - 1)', 'σ = F_1/(b*t)'),
        };
  return [
    centrifugal,
    found,
    { name: say('results.slackTension'), lines: lines('F_2 = F_1 - ΔF') },
    ...(running ? settingSteps(running.tensions, wrap) : []),
  ];
}

function widthSteps(solution: Solution): Step[] {
  const { inputs, material, wrap, running } = solution;
  const lines = linesWith(symbolsOf(solution));
  const sizing: Step[] = [
    {
      name: say('results.requiredWidth'),
      text: say('steps.requiredWidth'),
      lines: lines(
        centrifugalLine(solution),
        'S_min = ΔF*E/(E - 1)',
        'b_min = S_min/(a - a_c)',
        ...(material.thickness ? ['A = b_min*t'] : []),
      ),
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
    ...settingSteps(running.tensions, wrap),
  ];
}

function crownSteps({ inputs, small, smallCrown, largeCrown }: Solution): Step[] {
  const rows = (
    [
      [small, smallCrown],
      [Math.max(inputs.driverDiameter, inputs.drivenDiameter ?? 0), largeCrown],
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
  const { task, inputs, overrides, loop } = solution;
  return [
    ...(picksPulleys(solution)
      ? [{ name: say('groups.pulleys'), text: say('steps.pulleysPicked'), lines: lines('d_1', 'd_2') }]
      : []),
    ...(loop ? [wrapStep(loop), lengthStep(loop)] : []),
    ...(overrides.smallWrap
      ? [overridden(say('results.smallWrap'), 'θ', q(overrides.smallWrap, 'angle'))]
      : []),
    {
      name: say('results.beltSpeed'),
      lines: lines('v = π*d_1*n_1', ...(inputs.drivenDiameter ? ['n_2 = n_1*d_1/d_2'] : [])),
    },
    ...(inputs.power
      ? [{ name: say('results.effectivePull'), lines: lines('P_d = K_s*P', 'ΔF = P_d/v') }]
      : []),
    ...materialSteps(solution),
    { name: say('results.tensionRatio'), text: say('steps.tensionRatio'), lines: lines('E = exp(μ*θ)') },
    ...(task === 'width' ? widthSteps(solution) : slipSteps(solution)),
    ...crownSteps(solution),
  ];
}
