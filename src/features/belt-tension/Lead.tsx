import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { PartProps } from '../../ui/view';
import { Gaps } from './Gaps';

/** Paper has the same in its notes. */
export default function Lead({ solution: { gaps } }: PartProps<Solution>): ReactNode {
  return (
    gaps.length > 0 && (
      <section className="card screen-only">
        <Gaps gaps={gaps} />
      </section>
    )
  );
}
