import calculator from '../../core/calculators/compare-drives/form';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance', 'machine'] },
      {
        title: 'groups.service',
        fields: ['duty', 'motorStart', 'hoursPerDay', 'serviceFactor', 'series'],
        folded: true,
      },
    ],
    clears: { machine: ['duty'] },
  },
  figures: () => import('./Figures'),
  details: () => import('./Details'),
  onePage: true,
});
