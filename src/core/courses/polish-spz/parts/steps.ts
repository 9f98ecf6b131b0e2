import { USUAL_CENTRES } from '../../../calculators/families/v-belt/belt';
import { NEW_BELT_FACTOR } from '../../../calculators/families/v-belt/fitting';
import { symbolsOf } from '../../../calculators/families/v-belt/symbols';
import { CENTRE_RANGE } from '../../../calculators/metric-v-belt/report';
import type { Solution } from '../../../calculators/metric-v-belt/solve';
import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { linesWith, type Step } from '../../../worksheet/step';
import type { StandardSteps } from '../../course';
import { amended, beyondCourse, renamed, withTableAxis } from '../../steps';
import { SYMBOLS } from './symbols';

type Lines = ReturnType<typeof linesWith>;

function linesOf(solution: Solution): Lines {
  const { loop, trial, section } = solution.drive;
  const { specificDeflection, testDeflection } = solution.fitting;
  const sum = loop.small + loop.large;
  return linesWith({
    ...renamed(symbolsOf(solution), SYMBOLS),
    v_max: q(section.maxBeltSpeed, 'velocity'),
    A_min: q(CENTRE_RANGE[0] * sum, 'length'),
    A_max: q(CENTRE_RANGE[1] * sum, 'length'),
    γ: q(loop.spanAngle, 'angle'),
    U: specificDeflection && q(specificDeflection, 'share'),
    U_p: testDeflection && q(testDeflection, 'length'),
    ...(trial && {
      A_0: q(trial.centreDistance, 'length'),
      φ_0: q(trial.smallWrap, 'angle'),
      γ_0: q(trial.spanAngle, 'angle'),
      L_p0: q(trial.length, 'length'),
    }),
  });
}

/** With the mark `_0`, for the trial distance. */
const angles = (mark: string): string[] => [
  `φ${mark} = 2*acos((D_p - d_p)/(2*A${mark}))`,
  `γ${mark} = 90° - φ${mark}/2`,
];

const length = (symbol: string, mark: string): string =>
  `${symbol} = 2*A${mark}*sin(φ${mark}/2) + π/2*(D_p + d_p) + γ${mark}*(D_p - d_p)`;

function geometrySteps({ drive, inputs }: Solution, standard: StandardSteps, lines: Lines): Step[] {
  const trial = inputs.centreDistance ? 'A_0' : `A_0 = ${USUAL_CENTRES}*(D_p + d_p)`;
  standard.take(
    'fields.centreDistance',
    'results.trialLength',
    'results.centreDistance',
    'steps.wrapAndSpan',
  );
  return [
    {
      name: say('steps.centreRange'),
      text: drive.trial && !inputs.centreDistance ? say('notes.usual-centres') : undefined,
      lines: lines(
        `A_min = ${CENTRE_RANGE[0]}*(D_p + d_p)`,
        `A_max = ${CENTRE_RANGE[1]}*(D_p + d_p)`,
        ...(drive.trial ? [trial] : []),
      ),
    },
    ...(drive.trial
      ? [
          { name: say('steps.trialAngles'), lines: lines(...angles('_0')) },
          {
            name: say('results.trialLength'),
            lines: lines(length('L_p0', '_0')),
            course: say('course.trialLength'),
          },
        ]
      : []),
    ...standard.take('results.belt'),
    {
      name: say('results.centreDistance'),
      text: say('steps.adjustedCentres'),
      lines: lines('A', ...angles(''), length('L_p', '')),
    },
    ...standard.take('steps.allowances'),
  ];
}

function countSteps({ job }: Solution, standard: StandardSteps, lines: Lines): Step[] {
  if (!job.inputs.power) return standard.take('results.ratingPerBelt', 'results.capacity');
  return amended(standard.take('results.beltCount'), lines('z′ = P*k_T/(P_1*k_φ*k_L)'), {
    course: job.inputs.beltCount ? undefined : say('course.beltCount'),
  });
}

function forceSteps(standard: StandardSteps, lines: Lines): Step[] {
  const tension = lines('T_s = (2.02 - k_φ)*P*k_T/(2*k_φ*z*v) + c*v^2');
  const pulls = lines('T_c = 1.02*P*k_T/(k_φ*v)', 'T_b = (1.02 - k_φ)*P*k_T/(k_φ*v)');
  return [
    ...amended(standard.take('results.staticTension'), [], { lines: tension, text: undefined }),
    ...amended(standard.take('groups.deflection'), lines('U_p = U/[100]*A*sin(φ/2)', 't = 0.016*A*sin(φ/2)')),
    ...amended(standard.take('results.staticShaftLoad'), lines('N_stat = 2*T_s*sin(φ/2)*z')),
    ...amended(standard.take('results.dynamicShaftLoad'), pulls, { course: say('course.slackPull') }),
  ];
}

/** The order of the Polish example, with its formulas. */
export function steps(solution: Solution, standard: StandardSteps): Step[] {
  const lines = linesOf(solution);
  const tensioned = standard.rest().some(({ name }) => name.key === 'results.staticTension');
  const speed = standard.take('results.beltSpeed').map((step): Step => ({
    ...step,
    text: say('steps.speedLimit'),
    lines: [...(step.lines ?? []), ...lines('v_max')],
  }));
  const pulleys = standard.take('steps.wantedRatio', 'steps.largePulley');
  // A small pulley on the machine's shaft has no speed until the large one is chosen.
  const speeds = solution.job.speedUp
    ? [...pulleys, ...standard.take('results.drivenSpeed'), ...speed]
    : [...speed, ...pulleys];
  return [
    ...standard.take('fields.motor', 'results.serviceFactor', 'results.designPower', 'steps.section'),
    ...speeds,
    ...geometrySteps(solution, standard, lines),
    ...withTableAxis(standard.take('results.arcFactor'), '(Dp − dp)/A'),
    ...standard.take(
      'results.lengthFactor',
      'steps.tableRating',
      'steps.ratioAddition',
      'results.basicRating',
    ),
    ...countSteps(solution, standard, lines),
    ...forceSteps(standard, lines),
    ...beyondCourse([
      { name: say('results.span'), lines: lines('L_s = A*sin(φ/2)') },
      ...(tensioned
        ? [{ name: say('results.newBeltTension'), lines: lines(`T_n = ${NEW_BELT_FACTOR}*T_s`) }]
        : []),
      ...standard.rest(),
    ]),
  ];
}
