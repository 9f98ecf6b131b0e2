import type { ReactNode } from 'react';
import { Lazy } from '../../ui/schedule';
import type { PartProps } from '../../ui/view';

const loadFixes = (): Promise<typeof import('./Fixes')> => import('./Fixes');

/** For the `lead` of a calculator that has a catalogue. The fixes are not even loaded until a check fails. */
export default function OfferFixes(props: PartProps): ReactNode {
  return props.report.checks.some(({ ok }) => !ok) && <Lazy load={loadFixes} props={props} />;
}
