import calculator from '../../core/calculators/inch-v-belt';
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
        fields: ['section', 'smallDiameter', 'largeDiameter', 'designation', 'beltCount'],
        folded: true,
      },
      {
        title: 'groups.options',
        fields: ['groove', 'largePulley', 'largeSize', 'lengthBasis', 'deflectionTest'],
        folded: true,
      },
    ],
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('../v-belt/Details'),
  stepFigure: () => import('./StepFigure'),
  alternatives: () => import('./Search'),
});
