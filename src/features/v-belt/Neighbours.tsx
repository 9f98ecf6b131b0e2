import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import { q } from '../../core/quantity/quantity';
import { neighboursOf, type Neighbour } from '../../core/calculators/families/v-belt/belt';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';

interface Props {
  solution: VBeltSolution;
  entriesOf(drive: Drive): Entries;
}

/** The next shorter and longer stock belts. A tap fits one on the same pulleys. */
export function Neighbours({ solution: { drive, job }, entriesOf }: Props): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  const fit = ({ belt }: Neighbour): void =>
    apply({
      inputs: { ...entriesOf({ ...drive, belt }), beltCount: job.inputs.beltCount ?? null },
      overrides: { length: null },
    });
  const neighbours = neighboursOf(drive.section, drive);
  return (
    <div className="chips screen-only">
      {(['shorter', 'longer'] as const).map((side) => {
        const neighbour = neighbours[side];
        return (
          neighbour && (
            <button key={side} type="button" name={side} onClick={() => fit(neighbour)}>
              {t(`neighbours.${side}`, {
                belt: neighbour.belt.name,
                distance: q(neighbour.centreDistance, 'length', 'tape'),
              })}
            </button>
          )
        );
      })}
    </div>
  );
}
