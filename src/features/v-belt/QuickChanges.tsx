import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { Lazy } from '../../ui/schedule';
import type { PartProps } from '../../ui/view';
import { Neighbours } from './Neighbours';

const loadFixes = (): Promise<typeof import('./alternatives/Fixes')> => import('./alternatives/Fixes');

/** The changes that are one tap away. The fixes are not even loaded until a check fails. */
export function QuickChanges({
  entriesOf,
  ...props
}: PartProps<VBeltSolution> & { entriesOf(drive: Drive): Entries }): ReactNode {
  return (
    <>
      <Neighbours solution={props.solution} entriesOf={entriesOf} />
      {props.report.checks.some(({ ok }) => !ok) && <Lazy load={loadFixes} props={props} />}
    </>
  );
}
