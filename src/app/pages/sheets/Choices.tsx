import { useState, type ReactNode } from 'react';
import type { NumberShape } from '../../../core/design/fields';
import { readNumeric } from '../../../core/design/readEntry';
import { kindsOf, TOPICS } from '../../../core/practice/catalogue';
import type { Topic } from '../../../core/practice/kind';
import { localDigits } from '../../../core/quantity/notation';
import { chooseSheets, usePractice } from '../../../store/practice';
import { Icon } from '../../../ui/Icon';
import { useWriter } from '../../../ui/useWriter';

/** Ticking a topic takes its first kind of problem, and offers the others. */
function TopicChoice({ topic }: { topic: Topic }): ReactNode {
  const { t } = useWriter();
  const chosen = usePractice(({ sheets }) => sheets.kinds);
  const ids: string[] = kindsOf(topic).map(({ id }) => id);
  const ticked = ids.some((id) => chosen.includes(id));
  const tick = (on: boolean, added: string[], removed = added): void =>
    chooseSheets({ kinds: on ? [...chosen, ...added] : chosen.filter((id) => !removed.includes(id)) });
  return (
    <li>
      <label className="tick topic-tick">
        <input
          type="checkbox"
          name={topic}
          checked={ticked}
          onChange={({ target }) => tick(target.checked, ids.slice(0, 1), ids)}
        />
        {t(`problemTopics.${topic}`)}
      </label>
      {ticked &&
        kindsOf(topic).map(({ id }) => (
          <label key={id} className="tick kind-tick">
            <input
              type="checkbox"
              name={id}
              checked={chosen.includes(id)}
              onChange={({ target }) => tick(target.checked, [id])}
            />
            {t(`problemTitles.${id}`)}
          </label>
        ))}
    </li>
  );
}

export function TopicChoices(): ReactNode {
  const { t } = useWriter();
  return (
    <fieldset className="topic-choices">
      <legend>{t('sheets.topics')}</legend>
      <ul>
        {TOPICS.map((topic) => (
          <TopicChoice key={topic} topic={topic} />
        ))}
      </ul>
    </fieldset>
  );
}

interface CountProps {
  name: string;
  label: string;
  help?: string;
  value: number;
  most: number;
  /** Gets undefined while the text is not a count in range. */
  onChange(value: number | undefined): void;
  children?: ReactNode;
}

export function CountField({ name, label, help, value, most, onChange, children }: CountProps): ReactNode {
  const { show, notation } = useWriter();
  const [edit, setEdit] = useState<{ text: string; value: number }>();
  // The text gives way when something else changes the value.
  const typed = edit?.value === value ? edit.text : undefined;
  const shape: NumberShape = { type: 'number', min: 1, max: most, whole: true };
  const read = (text: string): ReturnType<typeof readNumeric> =>
    readNumeric({ typed: text, language: notation.language }, shape);
  const outcome = typed === undefined ? undefined : read(typed);
  const error = outcome && 'refused' in outcome && show(outcome.refused);
  function type(text: string): void {
    const now = read(text);
    setEdit({ text, value: 'value' in now ? now.value : value });
    onChange('value' in now ? now.value : undefined);
  }
  const id = `sheets-${name}`;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="count-field">
        <input
          id={id}
          name={name}
          dir="ltr"
          inputMode="numeric"
          autoComplete="off"
          aria-invalid={!!error}
          aria-describedby={`${id}-about`}
          value={typed ?? localDigits(String(value), notation)}
          onChange={({ target }) => type(target.value)}
        />
        {children}
      </div>
      <div id={`${id}-about`}>
        {error && (
          <p className="error" role="alert">
            <Icon name="warning" /> <span>{error}</span>
          </p>
        )}
        {help && <p className="help">{help}</p>}
      </div>
    </div>
  );
}
