import type { ReactNode } from 'react';
import { asEntry } from '../../core/design/asEntry';
import { q } from '../../core/quantity/quantity';
import { withEntry } from '../../core/calculators/speed-train/entries';
import type { Solution } from '../../core/calculators/speed-train/solve';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';

/** The whole tooth counts either side of a solved one. A tap fits one, and asks for the speed instead. */
export default function Lead({
  solution: { neighbours, uneven, shafts },
  design,
}: PartProps<Solution>): ReactNode {
  const { t, units } = useWriter();
  const apply = useApply();
  if (!neighbours || !uneven || !shafts[0]) return null;
  const inputSpeed = design.inputs.inputSpeed ?? asEntry(q(shafts[0].speed, 'rotation'), units);
  return (
    <div className="chips screen-only">
      {neighbours.map(({ teeth, outputSpeed }) => (
        <button
          key={teeth}
          type="button"
          onClick={() =>
            apply({ inputs: { ...withEntry(design.inputs, uneven, teeth), inputSpeed, outputSpeed: null } })
          }
        >
          {t('useTeeth', { count: teeth, speed: q(outputSpeed, 'rotation') })}
        </button>
      ))}
    </div>
  );
}
