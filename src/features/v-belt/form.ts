import type { SharedInputs } from '../../core/calculators/families/v-belt/inputs';
import type { FormGroup, FormLayout } from '../../ui/view';
import { MotorControl } from './MotorControl';

type Key = keyof SharedInputs;

export const dutyGroups: FormGroup<Key>[] = [
  { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance'] },
  { title: 'groups.service', fields: ['machine', 'duty', 'startingTorque', 'hoursPerDay'] },
  { title: 'groups.standardMotor', fields: ['motor', 'driverShaft', 'drivenShaft'], folded: true },
];

export const sharedForm = {
  clears: { machine: ['duty'], motor: ['power', 'driverSpeed', 'driverShaft'] },
  controls: { motor: MotorControl },
  guide: { section: 'kinds', smallDiameter: 'lengths', deflectionTest: 'tensioning' },
  relevant: (key, inputs) => key !== 'specificDeflection' || inputs.deflectionTest === 'fixed-force',
} satisfies Omit<FormLayout<Key | 'section'>, 'groups'>;
