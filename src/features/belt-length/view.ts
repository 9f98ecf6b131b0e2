import calculator from '../../core/calculators/belt-length/form';
import { isBlank } from '../../core/design/design';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.tape', fields: ['driverDiameter', 'drivenDiameter', 'centreDistance'] },
      { title: 'groups.kind', fields: ['measured', 'section'] },
      { title: 'groups.oldBelt', fields: ['marking'] },
      { title: 'groups.more', fields: ['layout', 'length', 'jointOverlap', 'pitchOffset'], folded: true },
    ],
    clears: {
      centreDistance: ['length'],
      length: ['centreDistance', 'marking'],
      marking: ['centreDistance', 'length', 'section'],
      section: ['marking'],
      measured: ['pitchOffset'],
    },
    relevant: (key, inputs) => key !== 'insideToDatum' || !isBlank(inputs.marking),
    guide: {
      measured: 'lengths',
      section: 'kinds',
      marking: 'lengths',
      layout: 'layouts',
      jointOverlap: 'materials',
      pitchOffset: 'lengths',
    },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Details'),
});
