import calculator from '../../core/calculators/speed-train/form';
import { defineView } from '../../ui/view';
import { InputSpeedControl, StagesControl } from './controls';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.question', fields: ['inputSpeed', 'outputSpeed'] },
      { title: 'groups.stages', fields: ['stages'] },
      { title: 'groups.torque', fields: ['power'], folded: true },
    ],
    blank: { stages: [{}] },
    controls: { inputSpeed: InputSpeedControl, stages: StagesControl },
    guide: { outputSpeed: 'slip', stages: 'speeds' },
  },
  lead: () => import('./Lead'),
  figures: () => import('./Figures'),
  details: () => import('./Details'),
});
