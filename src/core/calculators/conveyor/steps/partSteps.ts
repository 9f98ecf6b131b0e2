import { q } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { say } from '../../../worksheet/message';
import { linesWith, type Step } from '../../../worksheet/step';
import { caseName, maybe, tension } from '../amounts';
import { frictionIn, RUN_BACK_FACTOR } from '../parts/backstop';
import { FASTEST_ROLL } from '../parts/idlers';
import type { Parts } from '../parts/parts';
import { baseDiameterOf, greatestPressureOn, utilisationOf, type Pulley } from '../parts/pulleys';
import {
  GREATEST_BENDING,
  GREATEST_SLOPE,
  INCH,
  RELIABILITY_FACTOR,
  SHAFT_SAFETY,
  STEEL_MODULUS,
  steelOf,
  SURFACE_FACTOR,
} from '../parts/shaft';
import type { Solution } from '../solve';
import { symbolsOf } from './symbols';

function diameterStep(solution: Solution, { order: { carcass }, pulleys, face }: Parts): Step {
  const { conveyor, tensions } = solution;
  const base = baseDiameterOf(carcass);
  return {
    name: say('steps.diameters'),
    text: say('steps.diametersText', {
      pressure: q(greatestPressureOn(carcass), 'stress'),
      face: q(face, 'length'),
    }),
    lookup: {
      table: 'conveyor-components',
      head: [say('steps.pulley'), say('steps.type'), say('steps.listed'), say('steps.taken')],
      rows: pulleys.map(({ role, type, listed, diameter }) => [
        say(`pulleys.${role}`),
        type,
        q(listed, 'length'),
        q(diameter, 'length'),
      ]),
    },
    lines: linesWith({
      ...symbolsOf(solution),
      c: base / carcass.thickness,
      t_c: q(carcass.thickness, 'length'),
      D_0: q(base, 'length'),
      k_N: q(carcass.strength, 'forcePerWidth'),
      u: q(utilisationOf(carcass, tensions.tightest.maxTension / conveyor.inputs.beltWidth), 'share'),
    })('D_0 = c*t_c', 'u = 8*T_max/(B*k_N)'),
  };
}

function loadStep({ pulleys }: Parts): Step {
  const { strands, wrap, beltLoad, weight, load } = at(pulleys, 0);
  const lines = linesWith({
    T_1: tension(strands[0]),
    T_2: tension(strands[1]),
    θ: q(wrap, 'angle'),
    R_b: tension(beltLoad),
    G: maybe(weight?.force, 'largeForce'),
    ψ: maybe(weight?.angle, 'angle'),
    R: tension(load),
  });
  return {
    name: say('steps.pulleyLoads'),
    text: say('steps.pulleyLoadsText'),
    lookup: {
      head: [say('steps.pulley'), 'T₁', 'T₂', 'θ', 'R'],
      rows: pulleys.map((each) => [
        say(`pulleys.${each.role}`),
        ...each.strands.map(tension),
        q(each.wrap, 'angle'),
        tension(each.load),
      ]),
    },
    lines: weight
      ? lines('R_b = sqrt(T_1^2 + T_2^2 - 2*T_1*T_2*cos(θ))', 'R = sqrt(R_b^2 + G^2 + 2*R_b*G*cos(ψ))')
      : lines('R = sqrt(T_1^2 + T_2^2 - 2*T_1*T_2*cos(θ))'),
  };
}

function driveSteps({ conveyor: { inputs } }: Solution, { role, drive, shaft, load }: Pulley): Step[] {
  if (!drive) return [];
  const steel = steelOf(inputs);
  const lines = linesWith({
    F: tension(drive.pull),
    D: q(drive.diameter, 'length'),
    v: q(inputs.beltSpeed, 'velocity'),
    M_t: q(drive.torque, 'torque'),
    n: q(drive.speed, 'rotation'),
    n_m: q(inputs.motorSpeed, 'rotation'),
    i: drive.gearboxRatio,
    R: tension(load),
    l_1: q(shaft.bearingCentres, 'length'),
    l_2: q(shaft.hubCentres, 'length'),
    M_b: q(shaft.moment, 'torque'),
    k_w: steel.keywayFactor,
    S_0: q(steel.fatigue, 'stress'),
    S_y: q(steel.yield, 'stress'),
    S_e: q(shaft.endurance, 'stress'),
    σ: q(GREATEST_BENDING, 'stress'),
    E: q(STEEL_MODULUS, 'stress'),
    d_0: q(INCH, 'length'),
    d_f: q(shaft.byFatigue, 'length'),
    d_b: q(shaft.byBending, 'length'),
    d_s: q(shaft.bySlope, 'length'),
    d: q(shaft.diameter, 'length'),
  });
  const name = say(`pulleys.${role}`);
  return [
    {
      name: say('steps.gearbox', { name }),
      text: say('steps.gearboxText'),
      lines: lines('M_t = F*D/2', 'n = v/(π*D)', 'i = n_m/n'),
    },
    {
      name: say('steps.shaft', { name }),
      mark: 'estimate',
      text: say('steps.shaftText'),
      lines: lines(
        'M_b = R*(l_1 - l_2)/4',
        `S_e = ${SURFACE_FACTOR}*${RELIABILITY_FACTOR}*k_w*S_0*(d_0/d_f)^0.19`,
        `d_f = (32*${SHAFT_SAFETY}/π*sqrt((M_b/S_e)^2 + 0.75*(M_t/S_y)^2))^(1/3)`,
        'd_b = (32*M_b/(π*σ))^(1/3)',
        `d_s = (32*M_b*l_2/(${GREATEST_SLOPE}*π*E))^(1/4)`,
        'd = max(d_f, d_b, d_s)',
      ),
    },
  ];
}

function backstopSteps({ conveyor: { inputs } }: Solution, { backstop, pulleys }: Parts): Step[] {
  if (!backstop) return [];
  const { resistances } = backstop.loadCase;
  const lines = linesWith({
    F_H: tension(resistances.liftForce),
    F: tension(frictionIn(resistances)),
    D: maybe(at(pulleys, 0).drive?.diameter, 'length'),
    v: q(inputs.beltSpeed, 'velocity'),
    P: q(backstop.motorPower, 'power'),
    f_s: inputs.stallFactor,
    M_r: q(backstop.runBackTorque, 'torque'),
    M_s: q(backstop.rating, 'torque'),
  });
  return [
    {
      name: say('results.backstopRating'),
      text: say('steps.backstop', { loadCase: caseName(backstop.loadCase) }),
      lines: lines('M_r = (F_H - F/2)*D/2', `M_s = max(${RUN_BACK_FACTOR}*M_r, f_s*P*D/(2*v))`),
    },
  ];
}

export function pulleySteps(solution: Solution): Step[] {
  const { parts } = solution;
  if (!parts) return [];
  return [
    diameterStep(solution, parts),
    loadStep(parts),
    ...parts.pulleys.flatMap((pulley) => driveSteps(solution, pulley)),
    ...backstopSteps(solution, parts),
  ];
}

export function idlerSteps(solution: Solution): Step[] {
  const { idlers } = solution;
  const lines = linesWith({
    ...symbolsOf(solution),
    s: idlers.share,
    f_i: idlers.impactFactor,
    f_h: idlers.hoursFactor,
    f_e: idlers.surroundingsFactor,
    F_1: maybe(idlers.carryLoad, 'force'),
    F_2: q(idlers.returnLoad, 'force'),
    n_r: q(FASTEST_ROLL, 'rotation'),
    d_r: q(solution.conveyor.inputs.beltSpeed / (Math.PI * FASTEST_ROLL), 'length'),
  });
  return [
    {
      name: say('groups.idlers'),
      text: say('steps.idlers', { carry: idlers.carryCount, back: idlers.returnCount }),
      lines: lines(
        ...(idlers.carryLoad === undefined ? [] : ['F_1 = s*S_c*g*(W_b + W_m)*f_i*f_h*f_e']),
        'F_2 = S_r*g*W_b*f_h*f_e',
        'd_r = v/(π*n_r)',
      ),
    },
  ];
}
