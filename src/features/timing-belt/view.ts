import calculator from '../../core/calculators/timing-belt/form';
import { defineView } from '../../ui/view';
import { serviceClears, serviceGroup } from '../toothed/dutyForm';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance'] },
      {
        title: 'groups.given',
        fields: ['profile', 'driverTeeth', 'drivenTeeth', 'length', 'beltTeeth', 'width'],
      },
      serviceGroup,
      { title: 'groups.more', fields: ['pitch', 'startingTorque'], folded: true },
    ],
    clears: {
      ...serviceClears,
      centreDistance: ['beltTeeth', 'length'],
      beltTeeth: ['length'],
      length: ['beltTeeth'],
      profile: ['pitch'],
      pitch: ['profile'],
    },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Mesh'),
  alternatives: () => import('./Search'),
  stepFigure: () => import('./Mesh'),
});
