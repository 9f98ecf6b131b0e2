import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { useLazy } from '../../ui/useLazy';
import type { PartProps } from '../../ui/view';
import { Neighbours } from './Neighbours';

const loadFixes = (): Promise<typeof import('./alternatives/Fixes')> => import('./alternatives/Fixes');

function LazyFixes(props: PartProps): ReactNode {
  const Fixes = useLazy(loadFixes)?.default;
  return Fixes ? <Fixes {...props} /> : <span aria-busy hidden />;
}

/** The changes that are one tap away. The fixes are not even loaded until a check fails. */
export function QuickChanges({
  entriesOf,
  ...props
}: PartProps<VBeltSolution> & { entriesOf(drive: Drive): Entries }): ReactNode {
  return (
    <>
      <Neighbours solution={props.solution} entriesOf={entriesOf} />
      {props.report.checks.some(({ ok }) => !ok) && <LazyFixes {...props} />}
    </>
  );
}
