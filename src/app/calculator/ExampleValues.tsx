import type { ReactNode } from 'react';
import { withoutBlanks, type Design, type Entries } from '../../core/design/design';
import { applyPatch, exampleKeys } from '../../core/design/edit';
import { fieldLabel } from '../../text/labels';
import { useWriter } from '../../ui/useWriter';
import { changeDraft } from './changeDraft';

/** No value of the design is the user's own. */
const isWholeExample = (design: Design): boolean =>
  exampleKeys(design).length ===
  Object.keys({ ...withoutBlanks(design.inputs), ...withoutBlanks(design.overrides) }).length;

/** Beside the verdict: that the answer rests on an example. */
export function ExampleBadge({ design }: { design: Design }): ReactNode {
  const { t } = useWriter();
  const count = exampleKeys(design).length;
  if (count === 0) return null;
  return (
    <p className="badge badge-example">
      {isWholeExample(design) ? t('marks.example') : t('exampleValues.count', { count })}
    </p>
  );
}

/** Under the answer: which of the example's values it rests on, with the two ways to settle them. */
export function ExampleValues({ design, blank }: { design: Design; blank?: Entries }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const keys = exampleKeys(design);
  if (keys.length === 0) return null;
  const whole = isWholeExample(design);
  const emptied = Object.fromEntries(keys.map((key) => [key, blank?.[key] ?? null]));
  return (
    <div className={whole ? 'example-values print-only' : 'example-values'} data-example-values>
      <p>
        {whole
          ? t('exampleValues.all')
          : t('exampleValues.some', { fields: keys.map((key) => fieldLabel(key, writer)) })}
      </p>
      {!whole && (
        <div className="chips screen-only">
          <button
            type="button"
            data-action="clear-example"
            onClick={() => changeDraft(applyPatch(design, { inputs: emptied, overrides: emptied }))}
          >
            {t('exampleValues.clear')}
          </button>
          <button
            type="button"
            data-action="keep-example"
            onClick={() => changeDraft({ ...design, fromExample: undefined })}
          >
            {t('exampleValues.keep')}
          </button>
        </div>
      )}
    </div>
  );
}
