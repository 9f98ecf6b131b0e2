import type { ReactNode } from 'react';
import { asEntry } from '../../core/design/asEntry';
import { readInputs } from '../../core/design/readInputs';
import { placesIn, withEntry } from '../../core/calculators/speed-train/entries';
import { inputs } from '../../core/calculators/speed-train/inputs';
import { placeName, type Place } from '../../core/calculators/speed-train/places';
import { found } from '../../core/calculators/speed-train/report';
import { solve } from '../../core/calculators/speed-train/solve';
import { isProblem } from '../../core/worksheet/findings';
import { useDrafts } from '../../store/drafts';
import { useApply } from '../../ui/editing';
import { controlAttributes } from '../../ui/form/control';
import { Labelled } from '../../ui/form/Labelled';
import { useWriter } from '../../ui/useWriter';

/** Names the empty value. Choosing another empties that one, and keeps the last answer as a known value. */
export function Question(): ReactNode {
  const { t, show, units } = useWriter();
  const apply = useApply();
  const entries = useDrafts((drafts) => drafts['speed-train']?.inputs) ?? {};
  const { all, empty } = placesIn(entries);

  function ask(place: Place): void {
    const { values, problems } = readInputs(entries, inputs);
    const solution = problems[0] ?? solve(values);
    const filled = isProblem(solution)
      ? entries
      : withEntry(entries, solution.unknown, asEntry(found(solution), units));
    apply({ inputs: withEntry(filled, place, null) });
  }

  const chosen = empty.length === 1 ? empty[0]?.path : undefined;
  return (
    <Labelled name="unknown" label={t('fields.unknown')}>
      <div className="control">
        <select
          {...controlAttributes({ name: 'unknown', errors: {} })}
          value={chosen ?? ''}
          onChange={({ target }) => ask(all.find(({ path }) => path === target.value) as Place)}
        >
          {!chosen && (
            <option value="" disabled>
              {t('form.choose')}
            </option>
          )}
          {all.map((place) => (
            <option key={place.path} value={place.path}>
              {show(placeName(place))}
            </option>
          ))}
        </select>
      </div>
    </Labelled>
  );
}
