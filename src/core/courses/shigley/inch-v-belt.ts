import { SHIGLEY_EXAMPLE } from '../../calculators/inch-v-belt/form';
import { shigleySymbols } from '../../calculators/inch-v-belt/shigley/keySymbols';
import type { Solution } from '../../calculators/inch-v-belt/solve';
import { defineCourse } from '../course';
import { beyondCourse } from '../steps';

/** Shigley's ratings bring their own working, which is in his symbols and order already. */
export default defineCourse<Solution>({
  symbols: {},
  ...shigleySymbols,
  covers: ({ shigley }) => !!shigley,
  units: 'us',
  defaults: { ratings: 'shigley' },
  asks: ['designation', 'smallDiameter', 'largeDiameter', 'beltCount', 'designFactor'],
  examples: [
    {
      name: 'examples.shigley',
      inputs: { ...SHIGLEY_EXAMPLE, beltCount: 3 },
    },
  ],
  steps(_, standard) {
    const steps = standard.rest();
    const end = steps.findIndex(({ name }) => name.key === 'results.drivenSpeed');
    return [...steps.slice(0, end), ...beyondCourse(steps.slice(end))];
  },
});
