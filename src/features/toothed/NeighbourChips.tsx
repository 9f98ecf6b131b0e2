import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import { q } from '../../core/quantity/quantity';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';

const SIDES = ['shorter', 'longer'] as const;

interface Props {
  fits: Partial<Record<(typeof SIDES)[number], { count: number; centreDistance: number }>>;
  /** The inputs that fix a chain or belt of this many links or teeth. */
  inputsFor(count: number): Entries;
}

/** The next shorter and longer chain or belt. A tap fits it on the same wheels. */
export function NeighbourChips({ fits, inputsFor }: Props): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  const chips = SIDES.map((side) => {
    const fit = fits[side];
    if (!fit) return null;
    return (
      <button key={side} type="button" name={side} onClick={() => apply({ inputs: inputsFor(fit.count) })}>
        {t(`neighbours.${side}`, {
          count: fit.count,
          distance: q(fit.centreDistance, 'length', 'toothedCentres'),
        })}
      </button>
    );
  });
  return <div className="chips screen-only">{chips}</div>;
}
