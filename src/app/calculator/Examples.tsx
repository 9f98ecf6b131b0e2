import { memo, type ReactNode } from 'react';
import { newDesign } from '../../core/design/design';
import { exampleDesign } from '../../core/design/edit';
import { exampleIn, type Example } from '../../core/worksheet/calculator';
import { loadDraft } from '../../store/drafts';
import { useSettings } from '../../store/settings';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';

/** The ways to start: from nothing, or from an example. */
export const Examples = memo(function Examples({
  id,
  examples,
}: {
  id: string;
  examples: Example[];
}): ReactNode {
  const { t } = useWriter();
  return (
    <div className="examples" role="group" aria-label={t('page.examples')}>
      <button
        type="button"
        data-action="start-blank"
        onClick={() => loadDraft(newDesign(id, { inputs: {} }), { untouched: true })}
      >
        <Icon name="add" /> {t('page.startBlank')}
      </button>
      {examples.map((example) => (
        <button
          key={example.name}
          type="button"
          data-example={example.name}
          onClick={() =>
            loadDraft(exampleDesign(id, exampleIn(example, useSettings.getState().language)), {
              untouched: true,
            })
          }
        >
          {t(example.name)}
        </button>
      ))}
    </div>
  );
});
