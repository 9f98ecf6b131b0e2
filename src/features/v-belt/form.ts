import type { SharedInputs } from '../../core/calculators/families/v-belt/inputs';
import type { FormGroup, FormLayout } from '../../ui/view';

type Key = keyof SharedInputs;

export const dutyGroups: FormGroup<Key>[] = [
  { title: 'groups.motor', fields: ['power', 'driverSpeed', 'drivenSpeed', 'centreDistance'] },
  { title: 'groups.service', fields: ['machine', 'duty', 'startingTorque', 'hoursPerDay'] },
];

export const sharedForm = {
  clears: { machine: ['duty'] },
  guide: { section: 'kinds', smallDiameter: 'lengths', deflectionTest: 'tensioning' },
  relevant: (key, inputs) => key !== 'specificDeflection' || inputs.deflectionTest === 'fixed-force',
} satisfies Omit<FormLayout<Key | 'section'>, 'groups'>;
