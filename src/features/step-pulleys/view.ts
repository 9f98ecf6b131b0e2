import calculator from '../../core/calculators/step-pulleys/form';
import { taskOf, unusedBy } from '../../core/calculators/step-pulleys/inputs';
import { defineView } from '../../ui/view';
import { DiametersControl, TaskControl } from './controls';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.drive', fields: ['find', 'driverSpeed', 'layout', 'centreDistance'] },
      { title: 'groups.driver', fields: ['driverDiameters', 'firstDriverDiameter'] },
      { title: 'groups.driven', fields: ['drivenDiameters', 'firstDrivenDiameter'] },
      { title: 'groups.wanted', fields: ['drivenSpeeds'] },
      { title: 'groups.rims', fields: ['pitchOffset'], folded: true },
    ],
    blank: { driverDiameters: [null], drivenDiameters: [null] },
    controls: { find: TaskControl, driverDiameters: DiametersControl, drivenDiameters: DiametersControl },
    relevant: (key, inputs) => !unusedBy(taskOf(inputs)).some((other) => other === key),
    guide: {
      layout: 'layouts',
      driverSpeed: 'speeds',
      driverDiameters: 'lengths',
      firstDriverDiameter: 'lengths',
    },
  },
  figures: () => import('./Figures'),
  details: () => import('./Details'),
});
