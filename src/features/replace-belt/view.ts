import calculator from '../../core/calculators/replace-belt/form';
import { defineView } from '../../ui/view';
import { MarkingControl, MeasureControl } from './controls';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.print', fields: ['marking'] },
      { title: 'groups.pulleys', fields: ['driverDiameter', 'drivenDiameter'] },
      {
        title: 'groups.measure',
        fields: ['topWidth', 'height', 'outsideLength', 'centreDistance', 'section'],
        folded: true,
      },
      {
        title: 'groups.more',
        fields: ['measured', 'driverSpeed', 'tensionTable', 'beltAge', 'measuredFrequency'],
        folded: true,
      },
    ],
    controls: {
      marking: MarkingControl,
      driverDiameter: MeasureControl,
      drivenDiameter: MeasureControl,
      topWidth: MeasureControl,
      height: MeasureControl,
      outsideLength: MeasureControl,
      centreDistance: MeasureControl,
    },
    // A reading belongs to the belt that it was taken on.
    clears: {
      marking: ['topWidth', 'height', 'outsideLength', 'section', 'measuredFrequency'],
      topWidth: ['marking', 'section'],
      height: ['marking', 'section'],
      outsideLength: ['marking'],
      section: ['marking', 'topWidth', 'height'],
    },
    guide: { tensionTable: 'tensioning', section: 'kinds' },
  },
  lead: () => import('./Lead'),
  ownGauge: true,
  figures: () => import('./Figures'),
});
