import calculator from '../../core/calculators/inch-v-belt/form';
import { isNarrow } from '../../core/calculators/inch-v-belt/designation';
import { defineView } from '../../ui/view';
import { dutyGroups, sharedForm } from '../v-belt/form';

const CLASSICAL_ONLY = ['groove', 'largePulley', 'largeSize'];

export default defineView({
  calculator,
  form: {
    ...sharedForm,
    groups: [
      ...dutyGroups,
      {
        title: 'groups.given',
        fields: [
          'ratings',
          'designFactor',
          'family',
          'section',
          'smallDiameter',
          'largeDiameter',
          'designation',
          'beltCount',
        ],
        folded: true,
      },
      {
        title: 'groups.options',
        fields: ['groove', 'largePulley', 'largeSize', 'lengthBasis', 'deflectionTest'],
        folded: true,
      },
    ],
    clears: { ...sharedForm.clears, family: ['section'], section: ['family'], ratings: ['designFactor'] },
    relevant(key, inputs) {
      if (key === 'family') return !inputs.section;
      if (key === 'designFactor') return inputs.ratings === 'shigley';
      if (key === 'lengthBasis') return inputs.ratings !== 'shigley';
      return isNarrow(inputs) && CLASSICAL_ONLY.includes(key) ? false : sharedForm.relevant(key, inputs);
    },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('../v-belt/Details'),
  stepFigure: () => import('./StepFigure'),
  alternatives: () => import('./Search'),
});
