import type { DutyInputs } from '../../core/calculators/families/duty/inputs';
import type { FormGroup, FormLayout } from '../../ui/view';

type Key = keyof DutyInputs;

/** Its texts are in the locale file `duty`. */
export const serviceGroup: FormGroup<Key> = {
  title: 'groups.service',
  fields: ['machine', 'duty', 'motorStart', 'hoursPerDay', 'serviceFactor'],
};

/** A given factor would overrule the machine or duty that was just chosen. */
export const serviceClears: FormLayout<Key>['clears'] = {
  machine: ['duty', 'serviceFactor'],
  duty: ['serviceFactor'],
};
