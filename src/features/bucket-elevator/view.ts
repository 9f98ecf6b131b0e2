import calculator from '../../core/calculators/bucket-elevator/form';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      {
        title: 'groups.lift',
        fields: ['height', 'capacity', 'material', 'density', 'lumpSize', 'beltSpeed'],
      },
      { title: 'groups.buckets', fields: ['buckets', 'bucketVolume', 'bucketPitch', 'bucketMass'] },
      { title: 'groups.belt', fields: ['beltWidth', 'beltMass', 'initialTension'] },
      {
        title: 'groups.headDrive',
        fields: ['headDiameter', 'wrap', 'lagged', 'takeUp', 'efficiency'],
        folded: true,
      },
    ],
    clears: { material: ['density'] },
    guide: { wrap: 'friction', initialTension: 'take-ups', takeUp: 'take-ups' },
  },
  figures: () => import('./Figures'),
  stepFigure: () => import('./StepFigure'),
});
