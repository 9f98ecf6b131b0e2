import { q } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import { say, type Message } from '../../worksheet/message';
import { empirical, linesWith, type Step } from '../../worksheet/step';
import { known } from '../families/duty/optional';
import { serviceSteps } from '../families/duty/steps';
import { rimOf } from './fitting';
import { bySize } from './layout';
import { loadSteps } from './loadSteps';
import { designationOf } from './report';
import { PICKED_STRANDS, picksByPitch, type Solution } from './solve';
import { symbolsOf } from './symbols';

function howChosen({ inputs, drive, given }: Solution): Message {
  const params = { chain: designationOf(drive), most: PICKED_STRANDS.length };
  if (!given.chain && !picksByPitch(inputs)) return say('steps.drivePicked', params);
  if (!given.chain) return say(given.strands ? 'steps.pitchPicked' : 'steps.chainPicked', params);
  const strandsPicked = !given.strands && drive.ratedPower && drive.designPower;
  return say(strandsPicked ? 'steps.strandsPicked' : 'steps.chainGiven', params);
}

function chainStep(solution: Solution): Step {
  const { pitch, rollerDiameter, breakingLoad } = solution.drive.chain;
  return {
    name: say('results.chain'),
    text: howChosen(solution),
    lookup:
      rollerDiameter && breakingLoad
        ? {
            table: 'roller-chains',
            head: [say('results.pitch'), say('steps.roller'), say('steps.strandBreaks')],
            rows: [[q(pitch, 'length'), q(rollerDiameter, 'length'), q(breakingLoad, 'force')]],
          }
        : undefined,
    lines: linesWith(symbolsOf(solution))('p', 'j'),
  };
}

function layoutSteps(solution: Solution): Step[] {
  const lines = linesWith(symbolsOf(solution));
  const { wanted, driver } = solution.drive.layout;
  const given = solution.inputs.links !== undefined;
  return [
    {
      name: say('steps.pitchDiameters'),
      lines: lines('d_1 = p/sin(π/z_1)', 'd_2 = p/sin(π/z_2)'),
    },
    driver.form && {
      name: say('steps.tipDiameters'),
      text: say('steps.tips'),
      lines: lines('d_a1 = d_1 + 1.25*p - d_r', 'd_a2 = d_2 + 1.25*p - d_r'),
    },
    {
      name: say('results.links'),
      text: say(given ? 'steps.linksGiven' : wanted ? 'steps.linksRounded' : 'steps.linksUsual'),
      lines: lines(
        'k = ((z_2 - z_1)/(2*π))^2',
        ...(wanted ? ['X_0 = 2*C_0/p + (z_1 + z_2)/2 + k*p/C_0'] : []),
        given || !wanted ? 'X' : 'X = 2*ceil(X_0/2)',
        'L = X*p',
      ),
    },
    {
      name: say('results.centreDistance'),
      text: say('steps.centres'),
      lines: lines('a = X - (z_1 + z_2)/2', 'C = p/4*(a + sqrt(a^2 - 8*k))', 'C_s = 0.997*C'),
    },
    { name: say('results.smallWrap'), lines: lines('θ = π - 2*asin(abs(d_2 - d_1)/(2*C))') },
  ].filter((step) => !!step);
}

function toothFormStep(solution: Solution): Step | undefined {
  const { drive } = solution;
  const { form } = bySize(drive.layout)[0];
  const { rollerDiameter, innerWidth } = drive.chain;
  if (!form || !rollerDiameter || !innerWidth) return undefined;
  const rim = rimOf(drive);
  const lines = linesWith({
    ...symbolsOf(solution),
    d: q(form.pitchDiameter, 'length'),
    r_i: q(form.seatingRadius, 'length'),
    r_e: q(form.flankRadius, 'length'),
    α: q(form.seatingAngle, 'angle'),
    d_a: q(form.tipDiameter, 'length'),
    d_f: q(form.rootDiameter, 'length'),
    b_1: q(innerWidth, 'length'),
    K_b: rim && rim.toothWidth / innerWidth,
    b_f: known(rim?.toothWidth, 'length'),
  });
  return {
    name: say('groups.toothForm'),
    text: say('steps.toothForm'),
    lines: [
      empirical('r_i = 0.505*d_r + 0.0345*d_r^(1/3)', {
        d_r: fromSi(rollerDiameter, 'mm'),
        r_i: q(form.seatingRadius, 'mm'),
      }),
      empirical('α = 130 - 90/z', { z: form.teeth, α: q(form.seatingAngle, 'deg') }),
      ...lines(
        'r_e = 0.06*d_r*(z + 2) + 0.004*d_r*(z^2 + 180)',
        'd_a = d + p*(1.125 - 0.8/z) - d_r',
        'd_f = d - 2*r_i',
        ...(rim ? ['b_f = K_b*b_1'] : []),
      ),
    ],
  };
}

export function steps(solution: Solution): Step[] {
  const { inputs, drive } = solution;
  const lines = linesWith(symbolsOf(solution));
  return [
    ...(inputs.power ? serviceSteps(drive.service, inputs.power) : []),
    {
      name: say(drive.speeds ? 'results.drivenSpeed' : 'results.ratio'),
      text: inputs.driverTeeth && inputs.drivenTeeth ? undefined : say('steps.sprocketsPicked'),
      lines: lines('i = z_2/z_1', ...(drive.speeds ? ['n_2 = n_1/i'] : [])),
    },
    chainStep(solution),
    ...layoutSteps(solution),
    drive.speeds && { name: say('results.chainSpeed'), lines: lines('v = z_1*p*n_1') },
    {
      name: say('results.speedVariation'),
      text: say('steps.chordal'),
      lines: lines('z = min(z_1, z_2)', 'δ = π/z*tan(π/(2*z))'),
    },
    ...loadSteps(solution),
    toothFormStep(solution),
  ].filter((step) => !!step);
}
