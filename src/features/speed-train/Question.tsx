import type { ReactNode } from 'react';
import { asEntry } from '../../core/design/asEntry';
import type { Entries } from '../../core/design/design';
import { readInputs } from '../../core/design/readInputs';
import { placesIn, withEntry } from '../../core/calculators/speed-train/entries';
import { inputs } from '../../core/calculators/speed-train/inputs';
import { placeName, type Place } from '../../core/calculators/speed-train/places';
import { solve, valueAt } from '../../core/calculators/speed-train/solve';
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
    const fill = (known: Entries, each: Place): Entries =>
      isProblem(solution) ? known : withEntry(known, each, asEntry(valueAt(solution, each), units));
    const found = isProblem(solution) ? [] : solution.found;
    const filled = found
      .filter(({ path, stage }) => stage === place.stage || empty.some((other) => other.path === path))
      .reduce(fill, entries);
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
