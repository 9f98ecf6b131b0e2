import { wrapStep } from '../../geometry/pairSteps';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../worksheet/step';
import { settingSteps, tensionSymbols } from '../families/friction/frictionSteps';
import type { Known } from './inputs';
import type { Solution } from './solve';

/** The formulas, in order, for each value that may be the given one. */
const FORMULAS_FROM: Record<Known, string[]> = {
  power: ['ΔF = P/v', 'F_1 = F_c + ΔF*E/(E - 1)', 'F_2 = F_1 - ΔF'],
  tightTension: ['F_2 = F_c + (F_1 - F_c)/E', 'ΔF = F_1 - F_2', 'P = ΔF*v'],
  initialTension: ['F_1 = F_c + 2*F_i*E/(E + 1)', 'F_2 = F_c + 2*F_i/(E + 1)', 'ΔF = F_1 - F_2', 'P = ΔF*v'],
};

function symbolsOf(solution: Solution): Symbols {
  const { inputs, grip, best, drivenSpeed, drivenTorque } = solution;
  return {
    ...tensionSymbols(solution.tensions),
    d_1: q(inputs.driverDiameter, 'distance'),
    d_2: inputs.drivenDiameter && q(inputs.drivenDiameter, 'distance'),
    n_1: q(inputs.driverSpeed, 'rotation'),
    n_2: drivenSpeed && q(drivenSpeed, 'rotation'),
    v: q(solution.beltSpeed, 'velocity'),
    μ: inputs.friction,
    β: inputs.grooveAngle && q(inputs.grooveAngle, 'angle'),
    μ_e: solution.effectiveFriction,
    θ: q(solution.wrap, 'rad'),
    E: grip.tensionRatio,
    m: q(grip.mass, 'linearMass'),
    ΔF: q(solution.effectivePull, 'force'),
    P: q(solution.power, 'power'),
    T_1: q(solution.driverTorque, 'torque'),
    T_2: drivenTorque && q(drivenTorque, 'torque'),
    v_opt: best && q(best.speed, 'velocity'),
    P_max: best && q(best.power, 'power'),
  };
}

export function steps(solution: Solution): Step[] {
  const { inputs, overrides, loop, wrap, known, best } = solution;
  const lines = linesWith(symbolsOf(solution));
  const ifDriven = (source: string): string[] => (inputs.drivenDiameter ? [source] : []);
  const greatestPower: Step = {
    name: say('results.bestSpeed'),
    text: say('steps.bestSpeed'),
    lines: lines('v_opt = sqrt(F_1/(3*m))', 'P_max = 2/3*F_1*(1 - 1/E)*v_opt'),
    figure: 'powerCurve',
  };
  return [
    loop && !overrides.smallWrap
      ? wrapStep(loop)
      : overridden(say('results.smallWrap'), 'θ', q(wrap, 'angle')),
    { name: say('results.beltSpeed'), lines: lines('v = π*d_1*n_1', ...ifDriven('n_2 = n_1*d_1/d_2')) },
    {
      name: say('results.tensionRatio'),
      text: say(inputs.grooveAngle ? 'steps.grooveRatio' : 'steps.tensionRatio'),
      lines: inputs.grooveAngle ? lines('μ_e = μ/sin(β/2)', 'E = exp(μ_e*θ)') : lines('E = exp(μ*θ)'),
    },
    {
      name: say('results.centrifugalTension'),
      text: best ? undefined : say('notes.no-mass'),
      lines: lines(best ? 'F_c = m*v^2' : 'F_c'),
    },
    {
      name: say('steps.tensions'),
      text: say(`steps.from.${known}`),
      lines: lines(...FORMULAS_FROM[known]),
      course: best && say('course.khurmi'),
      figure: loop && 'tensionDiagram',
    },
    { name: say('steps.torques'), lines: lines('T_1 = ΔF*d_1/2', ...ifDriven('T_2 = ΔF*d_2/2')) },
    ...settingSteps(solution.tensions, wrap),
    ...(best ? [greatestPower] : []),
  ];
}
