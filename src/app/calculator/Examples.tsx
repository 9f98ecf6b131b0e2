import { memo, type ReactNode } from 'react';
import { exampleDesign } from '../../core/design/edit';
import type { Example } from '../../core/worksheet/calculator';
import { loadDraft } from '../../store/drafts';
import { useWriter } from '../../ui/useWriter';

export const Examples = memo(function Examples({
  id,
  examples,
}: {
  id: string;
  examples: Example[];
}): ReactNode {
  const { t } = useWriter();
  return (
    <div className="chips" role="group" aria-label={t('page.examples')}>
      <span className="help" aria-hidden>
        {t('page.examples')}:
      </span>
      {examples.map((example) => (
        <button
          key={example.name}
          type="button"
          data-example={example.name}
          onClick={() => loadDraft(exampleDesign(id, example), { untouched: true })}
        >
          {t(example.name)}
        </button>
      ))}
    </div>
  );
});
