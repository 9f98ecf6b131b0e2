import calculator from '../../core/calculators/step-pulleys';
import { GIVEN_FOR, taskOf } from '../../core/calculators/step-pulleys/inputs';
import { defineView } from '../../ui/view';
import { DiametersControl, TaskControl } from './controls';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.drive', fields: ['find', 'driverSpeed', 'layout', 'centreDistance'] },
      { title: 'groups.driver', fields: ['driverDiameters', 'firstDriverDiameter'] },
      { title: 'groups.driven', fields: ['drivenDiameters'] },
      { title: 'groups.wanted', fields: ['drivenSpeeds'] },
    ],
    controls: { find: TaskControl, driverDiameters: DiametersControl, drivenDiameters: DiametersControl },
    relevant: (key, inputs) =>
      !GIVEN_FOR[taskOf(inputs) === 'speeds' ? 'diameters' : 'speeds'].some((other) => other === key),
    guide: { layout: 'layouts', driverDiameters: 'lengths', firstDriverDiameter: 'lengths' },
  },
  figures: () => import('./Figures'),
  details: () => import('./Details'),
});
