import calculator from '../../core/calculators/belt-tension/form';
import { defineView } from '../../ui/view';
import { Givens } from './Givens';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.load', fields: ['power', 'torque', 'effectivePull', 'beltCount'] },
      {
        title: 'groups.tensions',
        fields: ['tightTension', 'slackTension', 'initialTension', 'restTension', 'centrifugalTension'],
      },
      { title: 'groups.grip', fields: ['friction', 'grooveAngle', 'tensionRatio', 'beltSpeed'] },
      {
        title: 'groups.pulleys',
        fields: [
          'driverDiameter',
          'driverSpeed',
          'drivenDiameter',
          'drivenSpeed',
          'centreDistance',
          'layout',
        ],
      },
      { title: 'groups.belt', fields: ['beltMass', 'width', 'thickness', 'allowableStress', 'density'] },
    ],
    Body: Givens,
    guide: { initialTension: 'tensioning', layout: 'layouts', friction: 'friction', grooveAngle: 'kinds' },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  stepFigure: () => import('./StepFigure'),
});
