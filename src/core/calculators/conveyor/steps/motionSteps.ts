import { q } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { say, type Message, type TextKey, type Value } from '../../../worksheet/message';
import { linesWith, type FormulaLine, type Step } from '../../../worksheet/step';
import { caseName, maybe, tension } from '../amounts';
import { LIGHT_PLY } from '../belt';
import type { Drive } from '../drive';
import { GRIP_MARGIN, type CaseMotion, type TransientGrip } from '../motion';
import { totalPowerOf } from '../report';
import type { Solution } from '../solve';
import { courseNote } from './course';
import { symbolsOf } from './symbols';

function linesOf(solution: Solution): (...sources: string[]) => FormulaLine[] {
  const { conveyor, rating, motion, power, drives } = solution;
  const nearest = (grip?: TransientGrip): Drive => at(drives, grip?.drive ?? 0);
  const { inputs } = conveyor;
  const full = at(power.cases, 0);
  return linesWith({
    ...symbolsOf(solution),
    M_r: q(inputs.rotatingMass ?? 0, 'mass'),
    A: maybe(rating?.startAllowance, 'share'),
    T_r: maybe(rating?.tension, 'largeForce'),
    C_a: nearest(motion.start?.grip).wrap.factor,
    u_a: q(nearest(motion.start?.grip).share, 'share'),
    C_b: nearest(motion.brakeGrip).wrap.factor,
    u_b: q(nearest(motion.brakeGrip).share, 'share'),
    F_a: maybe(motion.startForce, 'largeForce'),
    t_min: maybe(motion.minStartTime, 'time'),
    t: maybe(inputs.startTime, 'time'),
    T_2_a: maybe(motion.start?.grip.needed, 'largeForce'),
    t_c: maybe(motion.coast?.time, 'time'),
    s_c: maybe(motion.coast?.distance, 'distance'),
    F_b: maybe(inputs.brakeForce, 'largeForce'),
    t_b: maybe(motion.braked?.time, 'time'),
    s_b: maybe(motion.braked?.distance, 'distance'),
    T_2_b: maybe(motion.brakeGrip?.needed, 'largeForce'),
    P_b: q(full.beltPower, 'power'),
    P_f: q(full.feedPower, 'power'),
    P: q(full.runningPower, 'power'),
    P_a: maybe(motion.start?.power, 'power'),
    P_t: maybe(totalPowerOf(solution), 'power'),
  });
}

const gripText = ({ slack, slackens }: TransientGrip): Message =>
  say(slackens ? 'steps.gripSlackens' : 'steps.gripHeld', { slack: tension(slack), margin: GRIP_MARGIN });

function startSteps(solution: Solution): Step[] {
  const { startForce, minStartTime, start } = solution.motion;
  const lines = linesOf(solution);
  const steps: Step[] = [{ name: say('results.movingMass'), lines: lines('M = W_m*L + 2*W_b*L + M_r') }];
  if (startForce !== undefined) {
    const own = solution.conveyor.overrides.startAllowance !== undefined;
    steps.push({
      name: say('results.minStartTime'),
      mark: own ? 'yours' : undefined,
      text: say('steps.shortestStart', { rating: q(LIGHT_PLY, 'forcePerWidth') }),
      lines: lines('F_a = A*T_r - T_max', ...(minStartTime === undefined ? [] : ['t_min = M*v/F_a'])),
      course: courseNote(solution, 'startTime'),
    });
  }
  if (start) {
    steps.push({
      name: say('results.startSlackTension'),
      text: gripText(start.grip),
      lines: lines(
        solution.drives.length > 1 ? 'T_2_a = C_a*u_a*abs(T_e + M*v/t)' : 'T_2_a = C_w*abs(T_e + M*v/t)',
      ),
    });
  }
  return steps;
}

function stopSteps(solution: Solution): Step[] {
  const { coast, braked, brakeGrip } = solution.motion;
  const lines = linesOf(solution);
  const coasting: Step = {
    name: say('results.coastTime'),
    text: coast ? undefined : say('notes.does-not-stop'),
    lines: coast && lines('t_c = M*v/T_e', 's_c = v*t_c/2'),
    course: courseNote(solution, 'coasting'),
  };
  if (!brakeGrip) return [coasting];
  const halt = braked ? ['t_b = M*v/(T_e + F_b)', 's_b = v*t_b/2'] : [];
  return [
    coasting,
    {
      name: say('steps.braking'),
      text: gripText(brakeGrip),
      lines: lines(...halt, solution.drives.length > 1 ? 'T_2_b = C_b*u_b*F_b' : 'T_2_b = C_w*F_b'),
    },
  ];
}

export function powerSteps(solution: Solution): Step[] {
  const { conveyor, power } = solution;
  const lines = linesOf(solution);
  const classic = conveyor.inputs.method === 'cema-classic';
  const net = classic ? '(P_b + P_f)' : 'P_b';
  const params = { loadCase: caseName(power.sizing), power: q(Math.abs(power.sizing.runningPower), 'power') };
  return [
    {
      name: say('results.runningPower'),
      lines: lines(
        'P_b = T_e*v',
        ...(classic ? ['P_f = Q*(v^2 - v_0^2)'] : []),
        at(power.cases, 0).runningPower < 0 ? `P = ${net}*η` : `P = ${net}/η`,
      ),
    },
    {
      name: say('results.motorRating'),
      text:
        power.motorRating === undefined
          ? say('steps.noMotor', params)
          : say('steps.motor', { ...params, motor: q(power.motorRating, 'kW') }),
      lookup: {
        head: [say('results.loadCases'), say('results.runningPower')],
        rows: power.cases.map((each) => [caseName(each), q(each.runningPower, 'power')]),
      },
      course: courseNote(solution, 'motor'),
    },
  ];
}

function everyCaseStep({ motion }: Solution): Step {
  const columns: [shown: unknown, name: TextKey, cell: (each: CaseMotion) => Value | undefined][] = [
    [true, 'results.loadCases', ({ loadCase }) => caseName(loadCase)],
    [true, 'results.movingMass', ({ movingMass }) => q(movingMass, 'mass')],
    [motion.minStartTime, 'results.minStartTime', ({ minStartTime }) => maybe(minStartTime, 'time')],
    [motion.start, 'results.startSlackTension', ({ start }) => maybe(start?.grip.needed, 'largeForce')],
    [true, 'results.coastTime', ({ coast }) => maybe(coast?.time, 'time')],
    [motion.brakeGrip, 'results.stopTime', ({ braked }) => maybe(braked?.time, 'time')],
  ];
  const shown = columns.filter(([isShown]) => isShown);
  return {
    name: say('steps.everyCase'),
    text: say('steps.everyCaseText'),
    lookup: {
      head: shown.map(([, name]) => say(name)),
      rows: motion.cases.map((each) => shown.map(([, , cell]) => cell(each) ?? say('cases.never'))),
    },
  };
}

export function motionSteps(solution: Solution): Step[] {
  const whileStarting = solution.motion.start && {
    name: say('results.totalPower'),
    lines: linesOf(solution)('P_a = M*v^2/(2*t)', 'P_t = P + P_a/η'),
  };
  return [
    ...startSteps(solution),
    ...(whileStarting ? [whileStarting] : []),
    ...stopSteps(solution),
    everyCaseStep(solution),
  ];
}
