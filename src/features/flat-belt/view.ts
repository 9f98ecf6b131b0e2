import calculator from '../../core/calculators/flat-belt/form';
import { isPolyamide } from '../../core/calculators/flat-belt/inputs';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.load', fields: ['power', 'driverSpeed', 'drivenSpeed', 'serviceFactor'] },
      { title: 'groups.pulleys', fields: ['driverDiameter', 'drivenDiameter', 'centreDistance', 'layout'] },
      { title: 'groups.belt', fields: ['material', 'thickness', 'width'] },
    ],
    relevant: (key, inputs) => key !== 'thickness' || !isPolyamide(inputs.material),
    guide: { driverSpeed: 'slip', layout: 'layouts', material: 'materials', width: 'tensioning' },
  },
  lead: () => import('../alternatives/OfferFixes'),
  figures: () => import('./Figures'),
  alternatives: () => import('./Search'),
});
