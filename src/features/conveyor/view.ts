import calculator from '../../core/calculators/conveyor/form';
import { isUsed } from '../../core/calculators/conveyor/method';
import type { Entries } from '../../core/design/design';
import { defineView } from '../../ui/view';
import { FlightsControl } from './FlightsControl';
import { MaterialControl } from './MaterialControl';
import { MethodControl } from './MethodControl';

const COUNTERWEIGHT_FIELDS = ['takeUpFriction', 'takeUpWeight', 'takeUpAdvantage', 'wetOrHot'];

const hasCurves = ({ flights }: Entries): boolean => Array.isArray(flights) && flights.length > 1;

/** Fields that play a part only in some designs. */
const RELEVANT: Record<string, (inputs: Entries) => boolean> = {
  frictionFactor: (inputs) => inputs.method === 'iso-5048' || 'carryIdlerMass' in inputs,
  secondaryResistances: ({ method }) => method === 'iso-5048',
  skirtWidth: ({ method }) => method === 'iso-5048',
  speedSeries: (inputs) => !('beltSpeed' in inputs),
  troughAngle: ({ rollSet }) => rollSet !== 'flat',
  transition: ({ rollSet }) => rollSet !== 'flat',
  centreRoll: ({ rollSet }) => rollSet !== 'flat' && rollSet !== 'twoRoll',
  driveDistance: ({ drivePosition }) => drivePosition === 'return',
  secondDriveDistance: ({ secondDrivePosition }) => secondDrivePosition === 'return',
  secondDriveShare: (inputs) => 'secondDrivePosition' in inputs || 'secondWrap' in inputs,
  laggingThickness: ({ lagged }) => lagged !== false,
  ownCurveRules: hasCurves,
};

export default defineView({
  calculator,
  form: {
    groups: [
      { title: 'groups.profile', fields: ['flights'] },
      { title: 'groups.duty', fields: ['capacity', 'material', 'lumpSize', 'beltWidth', 'beltSpeed'] },
      {
        title: 'groups.method',
        fields: ['method', 'secondaryResistances', 'skirtWidth', 'temperature', 'speedSeries'],
        folded: true,
      },
      {
        title: 'groups.material',
        fields: ['density', 'surchargeAngle', 'lumpGrading', 'materialCare', 'abrasive', 'feedSpeed'],
        folded: true,
      },
      {
        title: 'groups.belt',
        fields: [
          'carcass',
          'beltMass',
          'refineBeltMass',
          'plies',
          'plyRating',
          'mechanicalFasteners',
          'heatResistant',
        ],
        folded: true,
      },
      {
        title: 'groups.idlers',
        fields: [
          'idler',
          'carrySpacing',
          'returnSpacing',
          'rollSet',
          'troughAngle',
          'centreRoll',
          'sag',
          'hoursPerDay',
          'carryIdlerMass',
          'returnIdlerMass',
          'frictionFactor',
        ],
        folded: true,
      },
      {
        title: 'groups.drive',
        fields: [
          'drivePosition',
          'driveDistance',
          'wrap',
          'secondDrivePosition',
          'secondDriveDistance',
          'secondWrap',
          'secondDriveShare',
          'lagged',
          'efficiency',
        ],
        folded: true,
      },
      {
        title: 'groups.pulleys',
        fields: [
          'motorSpeed',
          'stallFactor',
          'laggingThickness',
          'drivePulleyMass',
          'shaftSteel',
          'keyway',
          'bearingCentres',
          'hubCentres',
        ],
        folded: true,
      },
      { title: 'groups.route', fields: ['transition', 'ownCurveRules'], folded: true },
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
    blank: { flights: [{}] },
    controls: { flights: FlightsControl, material: MaterialControl, method: MethodControl },
    clears: { material: ['density', 'surchargeAngle', 'abrasive', 'skirtFactor'] },
    guide: { wrap: 'friction' },
    relevant(key, inputs) {
      if (COUNTERWEIGHT_FIELDS.includes(key)) return inputs.takeUp !== 'manual';
      return RELEVANT[key]?.(inputs) ?? isUsed(key, inputs);
    },
  },
  figures: () => import('./Figures'),
  details: () => import('./Details'),
  cover: () => import('./DataSheet'),
  alternatives: () => import('./Pairs'),
  stepFigure: () => import('./StepFigure'),
});
