import calculator from '../../core/calculators/bucket-elevator';
import { defineView } from '../../ui/view';

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.lift', fields: ['height', 'beltSpeed', 'density', 'lumpSize'] },
      { title: 'groups.buckets', fields: ['buckets', 'bucketVolume', 'bucketPitch', 'bucketMass'] },
      { title: 'groups.belt', fields: ['beltWidth', 'beltMass', 'initialTension'] },
      {
        title: 'groups.headDrive',
        fields: ['headDiameter', 'wrap', 'lagged', 'takeUp', 'efficiency'],
        folded: true,
      },
    ],
    guide: { wrap: 'friction' },
  },
  figures: () => import('./Figures'),
  stepFigure: () => import('./StepFigure'),
});
