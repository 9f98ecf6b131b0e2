import { hasTeeth } from '../../calculators/speed-train/inputs';
import { isSized, type Solution } from '../../calculators/speed-train/solve';
import { allowanceOf, sizeOf } from '../../calculators/speed-train/stage';
import { say } from '../../worksheet/message';
import { line, type FormulaLine, type Symbols } from '../../worksheet/step';
import { defineCourse } from '../course';
import { beyondCourse } from '../steps';

const LONGEST_TRAIN = 100;

/** The book numbers speeds by wheel, not by shaft: the third shaft carries wheel 4. */
const BY_WHEEL = Array.from({ length: LONGEST_TRAIN }, (_, index) => index + 1).flatMap((k) => [
  ...['n', 'P', 'T'].map((symbol): [string, string] => [`${symbol}_${k + 2}`, `${symbol}_${2 * k + 2}`]),
  [`D_${k}`, `d_m_${k}`] as [string, string],
]);

/** The driven wheels over the driving ones, where sizes alone give the ratio. */
function ratioFromSizes({ stages, ratio }: Solution): FormulaLine[] {
  if (!stages.every(isSized) || stages.some((stage) => stage.slip > 0 || allowanceOf(stage))) return [];
  const symbols: Symbols = { i: ratio };
  const productOf = (wheel: 'driver' | 'driven'): string =>
    stages
      .map((stage, index) => {
        const name = `${hasTeeth(stage.kind) ? 'z' : 'd'}_${2 * index + (wheel === 'driver' ? 1 : 2)}`;
        symbols[name] = sizeOf(stage, stage[wheel]);
        return name;
      })
      .join('*');
  return [line(`i = (${productOf('driven')})/(${productOf('driver')})`, symbols)];
}

export default defineCourse<Solution>({
  symbols: Object.fromEntries(BY_WHEEL),
  examples: [
    {
      name: 'woodworking.examples.moulder',
      inputs: { inputSpeed: '1200 rpm', stages: [{ kind: 'belt', driver: '10 cm', driven: '5 cm' }] },
    },
    {
      name: 'woodworking.examples.sander',
      inputs: { inputSpeed: '2400 rpm', stages: [{ kind: 'belt', driver: '50 mm', driven: '100 mm' }] },
    },
    {
      name: 'woodworking.examples.planer',
      inputs: {
        inputSpeed: '1500 rpm',
        outputSpeed: '2000 rpm',
        stages: [{ kind: 'belt', driven: '120 mm' }],
      },
    },
    {
      name: 'woodworking.examples.gear',
      inputs: { inputSpeed: '900 rpm', outputSpeed: '225 rpm', stages: [{ kind: 'gear', driver: 15 }] },
    },
  ],
  steps(solution, standard) {
    const torques = beyondCourse(standard.take('steps.torque'));
    const several = solution.stages.length > 1;
    const rest = standard.rest().map((step) =>
      step.name.key === 'results.ratio'
        ? {
            ...step,
            text: say(several ? 'woodworking.trainRatio' : 'woodworking.ratio'),
            lines: [...(step.lines ?? []), ...ratioFromSizes(solution)],
          }
        : step,
    );
    return [...rest, ...torques];
  },
});
