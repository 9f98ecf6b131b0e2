import calculator from '../../core/calculators/metric-v-belt';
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
        fields: ['family', 'section', 'smallDiameter', 'largeDiameter', 'length', 'beltCount'],
        folded: true,
      },
      { title: 'groups.options', fields: ['deflectionTest'], folded: true },
    ],
    clears: { ...sharedForm.clears, family: ['section'], section: ['family'] },
    relevant: (key, inputs) => (key === 'family' ? !inputs.section : sharedForm.relevant(key, inputs)),
  },
  lead: () => import('./Lead'),
  figures: () => import('../v-belt/Figures'),
  details: () => import('../v-belt/Details'),
  stepFigure: () => import('../v-belt/StepFigure'),
  alternatives: () => import('./Search'),
});
