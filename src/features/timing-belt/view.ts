import calculator from '../../core/calculators/timing-belt';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.pulleys', fields: ['profile', 'driverTeeth', 'drivenTeeth', 'driverSpeed'] },
      { title: 'groups.distanceOrBelt', fields: ['centreDistance', 'beltTeeth'] },
    ],
    clears: { centreDistance: ['beltTeeth'] },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Mesh'),
  stepFigure: () => import('./Mesh'),
});
