import { q } from '../../../quantity/quantity';
import { say, type Message } from '../../../worksheet/message';
import { linesWith, type Step } from '../../../worksheet/step';
import { NEW_BELT_FACTOR } from './fitting';
import type { VBeltSolution } from './solve';
import { symbolsOf } from './symbols';
import { workshopFigureOf } from './workshopFigure';

function tableSteps({ drive }: VBeltSolution): Step[] {
  const found = workshopFigureOf(drive);
  if (!found) return [];
  return [
    {
      name: say('results.tableTension'),
      text: say('notes.table-tension', { maker: found.maker }),
      lookup: {
        table: 'workshop-tension',
        head: [say('results.tensionTable'), say('results.newBeltTension'), say('results.staticTension')],
        rows: found.all.map(({ maker, newBelt, runIn }) => [maker, q(newBelt, 'force'), q(runIn, 'force')]),
      },
    },
  ];
}

function deflectionStep(solution: VBeltSolution): Step {
  const { job, drive, fitting, overrides } = solution;
  const { section } = drive;
  const { table } = section;
  const name = say('groups.deflection');
  const symbols = symbolsOf(solution);
  if (job.inputs.deflectionTest === 'fixed-deflection') {
    return {
      name,
      text: say('steps.fixedDeflection'),
      mark: section.estimatedStiffness ? 'estimate' : undefined,
      lookup: {
        table,
        head: [say('results.section'), say('steps.stiffness')],
        rows: [[section.name, q(section.stiffness, 'force')]],
      },
      lines: linesWith(symbols)('t = 0.016*L_s', 'F = (T + Y)/16'),
    };
  }
  const { specificDeflection, testDeflection } = fitting;
  if (!specificDeflection || !testDeflection) {
    return { name, text: say('notes.no-deflection-curve', { section: section.name }) };
  }
  const lines = linesWith({
    ...symbols,
    U: q(specificDeflection, 'share'),
    U_p: q(testDeflection, 'length'),
    q: section.testForce ? q(section.testForce, 'force') : undefined,
    T_0: section.deflectionCurveOffset ? q(section.deflectionCurveOffset, 'force') : undefined,
  });
  return overrides.specificDeflection
    ? { name, mark: 'yours', lines: lines('U', 'U_p = U*L_s') }
    : {
        name,
        mark: 'estimate',
        text: say('steps.fixedForce'),
        lines: lines('U = 0.25*q/(T + T_0)', 'U_p = U*L_s'),
      };
}

export function fittingSteps(solution: VBeltSolution, pullsInCourse: Message | undefined): Step[] {
  const { drive, fitting, overrides } = solution;
  const { section, small } = drive;
  const { table } = section;
  const lines = linesWith(symbolsOf(solution));
  return [
    {
      name: say('results.staticTension'),
      text: say('steps.tension'),
      ...(overrides.beltMass
        ? { mark: 'yours' }
        : {
            lookup: {
              table,
              head: [say('results.section'), say('results.beltMass')],
              rows: [[section.name, q(fitting.beltMass, 'linearMass')]],
            },
          }),
      lines: lines('T = (2.02 - K_θ)*P_d/(2*K_θ*z*v) + m*v^2', `T_n = ${NEW_BELT_FACTOR}*T`),
    },
    {
      name: say('steps.spanFrequency'),
      text: say('steps.frequency'),
      lines: lines('f = 1/(2*L_s)*sqrt(T/m)'),
    },
    deflectionStep(solution),
    ...tableSteps(solution),
    section.allowances
      ? {
          name: say('steps.allowances'),
          lookup: {
            table,
            head: [say('results.belt'), say('results.takeUpAllowance'), say('results.fittingAllowance')],
            rows: [
              [drive.belt.name, q(fitting.takeUpAllowance, 'length'), q(fitting.fittingAllowance, 'length')],
            ],
          },
          lines: lines('s_out', 's_in'),
        }
      : { name: say('steps.allowances'), lines: lines('s_out = 0.03*L', 's_in = 0.015*L') },
    { name: say('results.staticShaftLoad'), lines: lines('N_s = 2*T*z*sin(θ/2)') },
    {
      name: say('results.dynamicShaftLoad'),
      lines: lines(
        'F_1 = 1.02*P_d/(K_θ*v)',
        'F_2 = (1.02 - K_θ)*P_d/(K_θ*v)',
        'N_d = sqrt(F_1^2 + F_2^2 - 2*F_1*F_2*cos(θ))',
      ),
      course: pullsInCourse,
    },
    {
      name: say('results.faceWidth'),
      lookup: {
        table,
        head: [say('results.section'), say('steps.spacing'), say('steps.edge')],
        rows: [[section.name, q(small.groove.spacing, 'length'), q(small.groove.edge, 'length')]],
      },
      lines: lines('B = (z - 1)*e + 2*e_0'),
    },
  ];
}
