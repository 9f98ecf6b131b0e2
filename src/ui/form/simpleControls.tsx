import type { ReactNode } from 'react';
import { isBlank } from '../../core/design/design';
import type { ChoiceShape, Field } from '../../core/design/fields';
import { readChoice, readFlag } from '../../core/design/readEntry';
import { optionLabel } from '../../text/labels';
import { useSettled } from '../schedule';
import { useWriter } from '../useWriter';
import { controlAttributes, keyOf, type ControlProps } from './control';

const asText = (entry: unknown): string =>
  typeof entry === 'object' ? JSON.stringify(entry) : String(entry);

interface SelectProps extends ControlProps {
  chosen: string | undefined;
  options: [value: string, label: string][];
}

/** `chosen` is undefined if the entry is none of the options; the entry is then shown as it is. */
function Select({ chosen, options, ...props }: SelectProps): ReactNode {
  const { field, value, assumed, onChange } = props;
  const { t } = useWriter();
  const current = isBlank(value) ? String(field.fallback ?? '') : (chosen ?? asText(value));
  const empty =
    assumed === undefined
      ? t(field.optional ? 'form.none' : 'form.choose')
      : t('form.auto', { value: assumed });
  return (
    <div className="control">
      <select
        {...controlAttributes(props)}
        value={current}
        onChange={(event) => onChange(event.target.value || null)}
      >
        {field.fallback === undefined && (
          <option value="">{current && field.optional ? t('form.leaveOut') : empty}</option>
        )}
        {!isBlank(value) && chosen === undefined && <option value={current}>{current}</option>}
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A list this long is sorted by name, to be searched by eye or by its first letters. */
const LONG_LIST = 12;

export function ChoiceControl(props: ControlProps<Field & ChoiceShape>): ReactNode {
  const { field, name, value } = props;
  const writer = useWriter();
  const read = readChoice(value, field);
  const options = field.options.map((option): [string, string] => [
    option,
    field.literal ? option : optionLabel(keyOf(name), option, writer),
  ]);
  // An alias may stand for a name that the list leaves out, such as the chain 08B-2.
  if ('value' in read && !field.options.includes(read.value)) options.push([read.value, read.value]);
  // Setting up a language's sort order is slow, so it waits for the first paint.
  const sorted = useSettled(!field.literal && options.length > LONG_LIST, false);
  if (sorted) options.sort((a, b) => a[1].localeCompare(b[1], writer.notation.language));
  return <Select {...props} chosen={'value' in read ? read.value : undefined} options={options} />;
}

export function FlagControl(props: ControlProps): ReactNode {
  const { t } = useWriter();
  const read = readFlag(props.value);
  return (
    <Select
      {...props}
      chosen={'value' in read ? String(read.value) : undefined}
      options={[
        ['true', t('form.yes')],
        ['false', t('form.no')],
      ]}
      onChange={(entry) => props.onChange(entry === null ? null : entry === 'true')}
    />
  );
}

/** `code`: a size or the like, typed in capitals and never corrected. */
export function TextControl(props: ControlProps & { code?: boolean }): ReactNode {
  const { value, assumed, onChange } = props;
  const { t } = useWriter();
  return (
    <div className="control">
      <input
        {...controlAttributes(props)}
        dir={value ? 'ltr' : undefined}
        autoComplete="off"
        spellCheck={false}
        {...(props.code && { autoCapitalize: 'characters', autoCorrect: 'off' })}
        value={value === null ? '' : asText(value)}
        placeholder={assumed === undefined ? undefined : t('form.auto', { value: assumed })}
        onChange={(event) => onChange(event.target.value || null)}
      />
    </div>
  );
}
