import calculator from '../../core/calculators/conveyor';
import { isUsed } from '../../core/calculators/conveyor/notes';
import { defineView } from '../../ui/view';
import { FlightsControl } from './FlightsControl';
import { MaterialControl } from './MaterialControl';

const COUNTERWEIGHT_FIELDS = ['takeUpFriction', 'takeUpWeight', 'takeUpAdvantage', 'wetOrHot'];

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.profile', fields: ['flights'] },
      { title: 'groups.duty', fields: ['capacity', 'beltSpeed', 'beltWidth', 'material'] },
      { title: 'groups.method', fields: ['method', 'temperature'], folded: true },
      {
        title: 'groups.material',
        fields: ['density', 'surchargeAngle', 'lumpSize', 'abrasive', 'feedSpeed'],
        folded: true,
      },
      {
        title: 'groups.belt',
        fields: ['carcass', 'beltMass', 'plies', 'plyRating', 'mechanicalFasteners', 'heatResistant'],
        folded: true,
      },
      {
        title: 'groups.idlers',
        fields: [
          'idler',
          'carrySpacing',
          'returnSpacing',
          'troughAngle',
          'centreRoll',
          'sag',
          'carryIdlerMass',
          'returnIdlerMass',
          'frictionFactor',
        ],
        folded: true,
      },
      {
        title: 'groups.drive',
        fields: ['drivePosition', 'driveDistance', 'wrap', 'secondWrap', 'lagged', 'efficiency'],
        folded: true,
      },
      {
        title: 'groups.takeUp',
        fields: ['takeUp', 'takeUpDistance', 'takeUpFriction', 'takeUpAdvantage', 'takeUpWeight', 'wetOrHot'],
        folded: true,
      },
      {
        title: 'groups.extras',
        fields: [
          'skirtLength',
          'skirtDepth',
          'skirtFactor',
          'scrapers',
          'bendPulleys',
          'otherResistance',
          'plough',
          'tripper',
        ],
        folded: true,
      },
      { title: 'groups.starting', fields: ['rotatingMass', 'startTime', 'brakeForce'], folded: true },
      { title: 'groups.point', fields: ['pointDistance'], folded: true },
    ],
    controls: { flights: FlightsControl, material: MaterialControl },
    clears: { material: ['density', 'surchargeAngle', 'abrasive', 'skirtFactor'] },
    guide: { wrap: 'friction' },
    relevant(key, inputs) {
      if (key === 'frictionFactor') return inputs.method === 'iso-5048' || 'carryIdlerMass' in inputs;
      if (key === 'driveDistance') return inputs.drivePosition === 'return';
      return COUNTERWEIGHT_FIELDS.includes(key) ? inputs.takeUp !== 'manual' : isUsed(key, inputs);
    },
  },
  figures: () => import('./Figures'),
  details: () => import('./Details'),
  stepFigure: () => import('./StepFigure'),
});
