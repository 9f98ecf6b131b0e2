import { memo, type ReactNode } from 'react';
import { newDesign, type Design, type Entries } from '../../core/design/design';
import { exampleDesign } from '../../core/design/edit';
import { listingOf } from '../../core/registry';
import { exampleIn, type Example } from '../../core/worksheet/calculator';
import { loadDraft } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import { Icon } from '../../ui/Icon';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { loadCoursePicker } from './useCourse';

/** The ways to start: from nothing, or from an example. The course stays. */
export const Examples = memo(function Examples({
  id,
  examples,
  blank = {},
  course,
  solvable,
}: {
  id: string;
  examples: Example[];
  blank?: Entries;
  course: unknown;
  /** The solver has loaded, and so other code may. */
  solvable: boolean;
}): ReactNode {
  const { t } = useWriter();
  const start = (design: Design): void => loadDraft({ ...design, course }, { untouched: true });
  return (
    <div className="examples" role="group" aria-label={t('page.examples')}>
      {(listingOf(id)?.taught || !!course) && (
        <div className="course-slot">
          {solvable && <Lazy load={loadCoursePicker} props={{ calculator: id }} />}
        </div>
      )}
      <button type="button" data-action="start-blank" onClick={() => start(newDesign(id, { inputs: blank }))}>
        <Icon name="add" /> {t('page.startBlank')}
      </button>
      {examples.map((example) => (
        <button
          key={example.name}
          type="button"
          data-example={example.name}
          onClick={() => start(exampleDesign(id, exampleIn(example, useSettings.getState().language)))}
        >
          {t(example.name)}
        </button>
      ))}
    </div>
  );
});
