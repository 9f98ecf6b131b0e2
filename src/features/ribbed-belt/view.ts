import calculator from '../../core/calculators/ribbed-belt/form';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance'] },
      { title: 'groups.service', fields: ['machine', 'duty', 'motorStart', 'hoursPerDay', 'serviceFactor'] },
      {
        title: 'groups.given',
        fields: ['section', 'driverDiameter', 'drivenDiameter', 'length', 'ribs'],
        folded: true,
      },
    ],
    clears: { machine: ['duty'] },
    guide: { section: 'kinds' },
  },
  lead: () => import('../alternatives/OfferFixes'),
  figures: () => import('./Figures'),
  alternatives: () => import('./Search'),
});
