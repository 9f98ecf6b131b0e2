import calculator from '../../core/calculators/belt-tension';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.known', fields: ['power', 'tightTension', 'initialTension'] },
      {
        title: 'groups.pulleys',
        fields: ['driverDiameter', 'drivenDiameter', 'centreDistance', 'driverSpeed', 'layout'],
      },
      { title: 'groups.belt', fields: ['friction', 'grooveAngle', 'beltMass'] },
    ],
    clears: {
      power: ['tightTension', 'initialTension'],
      tightTension: ['power', 'initialTension'],
      initialTension: ['power', 'tightTension'],
    },
    guide: { initialTension: 'tensioning', layout: 'layouts', friction: 'friction', grooveAngle: 'kinds' },
  },
  figures: () => import('./Figures'),
  stepFigure: () => import('./StepFigure'),
});
