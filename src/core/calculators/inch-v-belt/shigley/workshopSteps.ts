import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { linesWith, type Step, type Symbols } from '../../../worksheet/step';
import { NEW_BELT_FACTOR } from '../../families/v-belt/fitting';
import { motorLoadSteps } from '../../families/v-belt/motorSteps';
import type { Solution } from '../solve';

/** What the book leaves to the fitter, from its tensions: the setting at rest, its tests, and the load on the shafts. */
export function workshopSteps(solution: Solution, symbols: Symbols): Step[] {
  const { job, drive, fitting } = solution;
  const { groove } = drive.small;
  const lines = linesWith({
    ...symbols,
    F_0: q(fitting.staticTension, 'force'),
    F_n: q(fitting.newBeltTension, 'force'),
    L_s: q(drive.loop.span, 'length'),
    m: q(fitting.beltMass, 'linearMass'),
    f_s: q(fitting.spanFrequency, 'frequency'),
    y: q(fitting.fixedDeflection, 'length'),
    Y: q(drive.section.stiffness, 'force'),
    F_y: q(fitting.deflectionForce, 'force'),
    Q_0: q(fitting.staticShaftLoad, 'force'),
    Q_1: q(fitting.tightPull, 'force'),
    Q_2: q(fitting.slackPull, 'force'),
    Q: q(fitting.dynamicShaftLoad, 'force'),
    B: q(drive.faceWidth, 'length'),
    S_g: q(groove.spacing, 'length'),
    S_e: q(groove.edge, 'length'),
  });
  const deflection: Step = {
    name: say('groups.deflection'),
    lookup: {
      table: drive.section.table,
      head: [say('results.section'), say('steps.stiffness')],
      rows: [[drive.section.name, q(drive.section.stiffness, 'force')]],
    },
    lines: lines('y = 0.016*L_s', 'F_y = (F_0 + Y)/16'),
  };
  return [
    {
      name: say('steps.restTension'),
      text: say('steps.beyondTheBook'),
      lines: lines('F_0 = F_i + F_c', `F_n = ${NEW_BELT_FACTOR}*F_0`),
    },
    {
      name: say('steps.spanFrequency'),
      text: say('steps.frequency'),
      lines: lines('L_s = C*sin(φ/2)', 'f_s = 1/(2*L_s)*sqrt(F_0/m)'),
    },
    ...(job.inputs.deflectionTest === 'fixed-deflection' ? [deflection] : []),
    { name: say('steps.restLoad'), lines: lines('Q_0 = 2*N_b*F_0*sin(φ/2)') },
    {
      name: say('results.dynamicShaftLoad'),
      lines: lines(
        'Q_1 = N_b*(F_1 - F_c)',
        'Q_2 = N_b*(F_2 - F_c)',
        'Q = sqrt(Q_1^2 + Q_2^2 - 2*Q_1*Q_2*cos(φ))',
      ),
    },
    { name: say('results.faceWidth'), lines: lines('B = (N_b - 1)*S_g + 2*S_e') },
    ...motorLoadSteps(solution),
  ];
}
