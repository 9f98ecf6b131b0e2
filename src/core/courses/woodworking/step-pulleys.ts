import type { Solution } from '../../calculators/step-pulleys/solve';
import { say, type TextKey } from '../../worksheet/message';
import { defineCourse } from '../course';
import { bookLines, loopMeanings } from './parts/loop';

/** Each position of the belt has one of these, in order. */
const LENGTH_STEPS: TextKey[] = ['steps.length', 'results.length', 'steps.proof'];

export default defineCourse<Solution>({
  symbols: { C: 'A', v: 'V', S: 'Σd' },
  meanings: ({ steps }) => loopMeanings(steps[0]?.loop),
  examples: [
    {
      name: 'woodworking.examples.lathe',
      inputs: {
        find: 'speeds',
        driverSpeed: '200 rpm',
        driverDiameters: ['80 mm', '120 mm', '160 mm'],
        drivenDiameters: ['160 mm', '120 mm', '80 mm'],
      },
    },
  ],
  steps(solution, standard) {
    const steps = standard.rest();
    const lengthSteps = steps.filter(({ name }) => LENGTH_STEPS.includes(name.key));
    return steps.map((step) => {
      const loop = solution.steps[lengthSteps.indexOf(step)]?.loop;
      if (!loop) return step;
      const { radii, angle, span, length, wraps } = bookLines(loop);
      return {
        ...step,
        text: step.text && say('woodworking.radiiText'),
        lines: [...radii, ...angle, ...span, ...length, ...wraps.slice(0, 1)],
      };
    });
  },
});
