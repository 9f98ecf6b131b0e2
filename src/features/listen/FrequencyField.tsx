import { useId, type ReactNode } from 'react';
import { readFrequency } from '../../core/design/log';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';

interface Props {
  name: string;
  label: string;
  text: string;
  /** `frequency` is undefined while the text is empty or wrong. */
  onType(text: string, frequency?: number): void;
}

/** A frequency that is no input of the design, read as the form's numbers are. */
export function FrequencyField({ name, label, text, onType }: Props): ReactNode {
  const { notation, show } = useWriter();
  const id = useId();
  const read = (typed: string): ReturnType<typeof readFrequency> =>
    readFrequency({ typed, language: notation.language, unit: 'Hz' });
  const outcome = read(text);
  const problem = text.trim() !== '' && 'refused' in outcome ? outcome.refused : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        name={name}
        dir="ltr"
        inputMode="decimal"
        autoComplete="off"
        aria-invalid={!!problem}
        aria-describedby={problem && `${id}-error`}
        value={text}
        onChange={({ target: { value } }) => {
          const next = read(value);
          onType(value, 'value' in next ? next.value : undefined);
        }}
      />
      {problem && (
        <p id={`${id}-error`} className="error">
          <Icon name="warning" /> {show(problem)}
        </p>
      )}
    </div>
  );
}
