import { COGGED_NAMES } from '../../core/calculators/families/sections/names';
import calculator from '../../core/calculators/metric-v-belt/form';
import { defineView } from '../../ui/view';
import { dutyGroups, sharedForm } from '../v-belt/form';

export default defineView({
  calculator,
  form: {
    ...sharedForm,
    groups: [
      ...dutyGroups,
      {
        title: 'groups.given',
        fields: ['family', 'section', 'ratings', 'smallDiameter', 'largeDiameter', 'length', 'beltCount'],
        folded: true,
      },
      { title: 'groups.options', fields: ['deflectionTest', 'arcReading'], folded: true },
    ],
    clears: { ...sharedForm.clears, family: ['section'], section: ['family'] },
    relevant(key, inputs) {
      if (key === 'family') return !inputs.section;
      if (key === 'ratings')
        return inputs.section
          ? !COGGED_NAMES.some((name) => name === inputs.section)
          : inputs.family !== 'cogged';
      return sharedForm.relevant(key, inputs);
    },
  },
  lead: () => import('./Lead'),
  figures: () => import('../v-belt/Figures'),
  details: () => import('../v-belt/Details'),
  stepFigure: () => import('../v-belt/StepFigure'),
  alternatives: () => import('./Search'),
});
