import { loopLines } from '../../geometry/loopLines';
import type { Loop } from '../../geometry/twoPulleys';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { say } from '../../worksheet/message';
import { linesWith, type FormulaLine, type Step, type Symbols } from '../../worksheet/step';
import { lengthsOf } from './report';
import { asMeasured, type PulleyStep, type Solution } from './solve';

const symbolsOf = ({ inputs }: Solution, step: PulleyStep): Symbols => ({
  n_1: q(inputs.driverSpeed, 'rotation'),
  n_2: q(step.drivenSpeed, 'rotation'),
  d_1: q(step.driver, 'length'),
  d_2: q(step.driven, 'length'),
  v: q(step.beltSpeed, 'velocity'),
  i: step.driven / step.driver,
});

function lengthLines(loop: Loop): FormulaLine[] {
  const { spanAngle, length, smallWrap } = loopLines(loop);
  return [...spanAngle, ...length, ...smallWrap];
}

function measuredSteps(solution: Solution): Step[] {
  const steps = solution.steps.flatMap((step, index): Step[] => [
    {
      name: say('steps.speed', { step: index + 1 }),
      text: index === 0 ? say('steps.speedText') : undefined,
      lines: linesWith(symbolsOf(solution, step))('n_2 = n_1*d_1/d_2', 'v = π*d_1*n_1'),
    },
    ...(step.loop
      ? [
          {
            name: say('steps.length', { step: index + 1 }),
            text: index === 0 ? say('steps.lengthText') : undefined,
            lines: lengthLines(step.loop),
          },
        ]
      : []),
  ]);
  const range = lengthsOf(solution);
  if (!range || range.oneBelt) return steps;
  const lines = linesWith({
    L_max: q(range.longest, 'length'),
    L_min: q(range.shortest, 'length'),
    ΔL: q(range.longest - range.shortest, 'length'),
  })('ΔL = L_max - L_min');
  return [...steps, { name: say('results.lengthDifference'), lines }];
}

/** The length equation, turned round for the unknown diameter. α depends on it too, unless the belt is crossed. */
function driverLines(solution: Solution, step: PulleyStep, loop: Loop): FormulaLine[] {
  const first = at(solution.steps, 0);
  const lines = linesWith({
    ...symbolsOf(solution, step),
    S: q(first.driver + first.driven, 'length'),
    L: q(loop.length, 'length'),
    C: q(loop.centreDistance, 'length'),
    α: q(loop.spanAngle, 'angle'),
  });
  if (solution.task === 'mates') {
    const open =
      step.driven > step.driver
        ? 'd_2 = (2*L - 4*C*cos(α) - d_1*(π - 2*α))/(π + 2*α)'
        : 'd_2 = (2*L - 4*C*cos(α) - d_1*(π + 2*α))/(π - 2*α)';
    return lines(
      ...(loop.layout === 'crossed' ? ['d_2 = S - d_1'] : ['α', open]),
      'n_2 = n_1*d_1/d_2',
      'v = π*d_1*n_1',
    );
  }
  const driver =
    loop.layout === 'crossed'
      ? ['d_1 = S/(1 + i)']
      : ['α', 'd_1 = (2*L - 4*C*cos(α))/(π*(1 + i) + 2*α*abs(i - 1))'];
  return lines('i = n_1/n_2', ...driver, 'd_2 = i*d_1', 'v = π*d_1*n_1');
}

function designedSteps(solution: Solution): Step[] {
  const mates = solution.task === 'mates';
  return solution.steps.flatMap((step, index): Step[] => {
    // Designing needs a centre distance, so every step has its loop.
    const loop = step.loop as Loop;
    const name = say('steps.diameters', { step: index + 1 });
    if (index > 0) {
      return [
        {
          name,
          text:
            index === 1
              ? say(
                  loop.layout === 'open'
                    ? mates
                      ? 'steps.mateText'
                      : 'steps.openText'
                    : 'steps.crossedText',
                )
              : undefined,
          lines: driverLines(solution, step, loop),
        },
        { name: say('steps.proof', { step: index + 1 }), lines: lengthLines(loop) },
      ];
    }
    const lines = linesWith({ ...symbolsOf(solution, step), S: q(step.driver + step.driven, 'length') });
    const sum = loop.layout === 'crossed' ? ['S = d_1 + d_2'] : [];
    return [
      {
        name,
        text: say('steps.speedText'),
        lines: lines(mates ? 'n_2 = n_1*d_1/d_2' : 'd_2 = d_1*n_1/n_2', ...sum, 'v = π*d_1*n_1'),
      },
      { name: say('results.length'), text: say('steps.lengthText'), lines: lengthLines(loop) },
    ];
  });
}

/** Between rim diameters D and datum diameters d: before the working for those given, after it for those found. */
function rimSteps(solution: Solution, given: boolean): Step[] {
  const { task, inputs } = solution;
  const { pitchOffset } = inputs;
  if (!pitchOffset) return [];
  const isGiven = (pulley: number, index: number): boolean =>
    task === 'speeds' || (task === 'mates' ? pulley === 1 || index === 0 : pulley === 1 && index === 0);
  return solution.steps.flatMap((step, index) => {
    const lines = linesWith({
      ...symbolsOf(solution, step),
      c: q(pitchOffset, 'length'),
      D_1: q(asMeasured(solution, step.driver), 'length'),
      D_2: q(asMeasured(solution, step.driven), 'length'),
    });
    const formulas = [1, 2]
      .filter((k) => isGiven(k, index) === given)
      .map((k) => (given ? `d_${k} = D_${k} - 2*c` : `D_${k} = d_${k} + 2*c`));
    const name = say(given ? 'steps.datum' : 'steps.rims', { step: index + 1 });
    return formulas.length > 0 ? { name, lines: lines(...formulas) } : [];
  });
}

export const steps = (solution: Solution): Step[] => [
  ...rimSteps(solution, true),
  ...(solution.task === 'speeds' ? measuredSteps(solution) : designedSteps(solution)),
  ...rimSteps(solution, false),
];
