import calculator from '../../core/calculators/belt-path/form';
import { isBlank } from '../../core/design/design';
import { defineView } from '../../ui/view';
import { PulleysControl } from './PulleysControl';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.pulleys', fields: ['pulleys'] },
      { title: 'groups.fit', fields: ['length', 'movedPulley', 'moveDirection'] },
      { title: 'groups.running', fields: ['driverSpeed', 'driverSense'] },
    ],
    blank: { pulleys: [{}, {}] },
    controls: { pulleys: PulleysControl },
    relevant: (key, inputs) => !['movedPulley', 'moveDirection'].includes(key) || !isBlank(inputs.length),
    guide: { pulleys: 'layouts', length: 'lengths' },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Details'),
});
