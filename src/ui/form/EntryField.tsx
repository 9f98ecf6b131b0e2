import { memo, type ComponentType, type ReactNode } from 'react';
import { useController, useFormState, useWatch, type FieldError } from 'react-hook-form';
import type { Field } from '../../core/design/fields';
import { sameData } from '../sameData';
import type { GuideTopic } from '../view';
import type { ControlProps } from './control';
import { setEntry, toEntry, useEntriesForm, type Part } from './EntriesForm';
import { Labelled, type Mark } from './Labelled';
import { ListControl } from './ListControl';
import { ValueControl } from './ValueControl';

interface Props extends Pick<ControlProps, 'name' | 'field' | 'assumed'> {
  part?: Part;
  guide?: GuideTopic;
  mark?: Mark;
  /** Replaces the standard control. */
  Custom?: ComponentType<ControlProps>;
}

const messagesOf = (error: unknown): Record<string, string> =>
  ((error as FieldError | undefined)?.types ?? {}) as Record<string, string>;

/** A number, a yes or no, or a trade name fits beside its label. Words need the whole width. */
const isShort = (field: Field): boolean =>
  field.type === 'choice' ? field.literal : ['quantity', 'number', 'flag'].includes(field.type);

function ValueField({ part = 'inputs', guide, mark, Custom, ...props }: Props): ReactNode {
  const { name } = props;
  const { field, fieldState } = useController({ control: useEntriesForm().control, name: `${part}.${name}` });
  const errors = messagesOf(fieldState.error);
  const Input = Custom ?? ValueControl;
  return (
    <Labelled {...{ name, guide, mark }} error={errors[name]} short={!Custom && isShort(props.field)}>
      <Input {...props} errors={errors} value={field.value ?? null} onChange={field.onChange} />
    </Labelled>
  );
}

function ListField({ part = 'inputs', guide, mark, Custom, ...props }: Props): ReactNode {
  const { name, field } = props;
  const form = useEntriesForm();
  const path = `${part}.${name}` as const;
  const rows: unknown = useWatch({ control: form.control, name: path });
  const errors = messagesOf(useFormState({ control: form.control, name: path }).errors[part]?.[name]);
  const Input = Custom ?? ListControl;
  return (
    <Labelled {...{ name, guide, mark }} error={errors[name]} group>
      <Input
        {...props}
        errors={errors}
        value={toEntry(rows, field)}
        onChange={(entry) => setEntry(form, path, entry, field)}
      />
    </Labelled>
  );
}

/** One labelled input of an `EntriesForm`. */
export const EntryField = memo(
  function EntryField(props: Props): ReactNode {
    return props.field.type === 'list' ? <ListField {...props} /> : <ValueField {...props} />;
  },
  (a, b) => a.field === b.field && a.mark === b.mark && sameData(a.assumed, b.assumed),
);
