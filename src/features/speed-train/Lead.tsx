import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { withEntry } from '../../core/calculators/speed-train/entries';
import type { Solution } from '../../core/calculators/speed-train/solve';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';

/** The whole tooth counts either side of a solved one. A tap fits one, and asks for the speed instead. */
export default function Lead({ solution: { neighbours, unknown }, design }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  if (!neighbours) return null;
  return (
    <div className="chips screen-only">
      {neighbours.map(({ teeth, outputSpeed }) => (
        <button
          key={teeth}
          type="button"
          onClick={() =>
            apply({ inputs: { ...withEntry(design.inputs, unknown, teeth), outputSpeed: null } })
          }
        >
          {t('useTeeth', { count: teeth, speed: q(outputSpeed, 'rotation') })}
        </button>
      ))}
    </div>
  );
}
