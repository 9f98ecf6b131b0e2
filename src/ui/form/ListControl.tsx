import { memo, useRef, type ReactNode } from 'react';
import { useFieldArray, type Control } from 'react-hook-form';
import { isRecord, LIMITS, withoutBlanks, type Entries } from '../../core/design/design';
import { resolve, type Field } from '../../core/design/fields';
import type { Value } from '../../core/worksheet/message';
import { pathLabel } from '../../text/labels';
import { Icon } from '../Icon';
import { sameData } from '../sameData';
import { useWriter } from '../useWriter';
import { errorsWithin, type ControlProps } from './control';
import { useEntriesForm, type Row as RowValue } from './EntriesForm';
import { Labelled } from './Labelled';
import { ValueControl } from './ValueControl';

export interface ListOptions {
  /** A new row. By default, a copy of the last. */
  newRow?(rows: unknown[]): unknown;
  /** Adds the new row in place of the list, where other fields must change with it. */
  onAdd?(rows: unknown[]): void;
  /** False hides an empty cell. */
  relevant?(column: string, row: Entries): boolean;
  /** Adjusts a row after one of its cells changed. */
  changed?(row: Entries, column: string, before: Entries): Entries;
}

interface RowProps extends Pick<ListOptions, 'relevant' | 'changed'> {
  name: string;
  item: Field;
  value: unknown;
  assumed?: Value;
  errors: Record<string, string>;
  removable: boolean;
  onChange(entry: unknown): void;
  onRemove(): void;
}

const Row = memo(function Row({
  name,
  item,
  value,
  assumed,
  errors,
  removable,
  onChange,
  onRemove,
  relevant,
  changed,
}: RowProps): ReactNode {
  const writer = useWriter();
  const title = pathLabel(name, writer);
  const cells = isRecord(value) ? value : {};
  const setCell = (column: string, entry: unknown): void => {
    const row = withoutBlanks({ ...cells, [column]: entry });
    onChange(changed?.(row, column, cells) ?? row);
  };
  const remove = removable && (
    <button
      type="button"
      className="quiet"
      aria-label={writer.t('form.removeRow', { row: title })}
      onClick={onRemove}
    >
      <Icon name="remove" />
    </button>
  );
  if (item.type !== 'record') {
    return (
      <div className="row row-single">
        <Labelled name={name} label={title} error={errors[name]}>
          <ValueControl
            name={name}
            field={item}
            value={value}
            assumed={assumed}
            errors={errors}
            onChange={onChange}
          />
        </Labelled>
        {remove}
      </div>
    );
  }
  return (
    <div className="row" role="group" aria-label={title}>
      <div className="row-head">
        <span>{title}</span>
        {remove}
      </div>
      {Object.entries(item.fields).map(([column, field]) => {
        const path = `${name}.${column}`;
        if (!(column in cells) && !(path in errors) && relevant?.(column, cells) === false) return null;
        return (
          <Labelled key={column} name={path} error={errors[path]}>
            <ValueControl
              name={path}
              field={resolve(field, cells)}
              value={cells[column] ?? null}
              errors={errors}
              onChange={(entry) => setCell(column, entry)}
            />
          </Labelled>
        );
      })}
    </div>
  );
}, sameData);

type Lists = Record<'inputs', Record<string, RowValue[]>>;

/** Rows of values or of records, as a field array of the form. A key press redraws only its own row. */
export function ListControl({
  name,
  field,
  value,
  assumed,
  errors,
  newRow,
  onAdd,
  relevant,
  changed,
}: ControlProps & ListOptions): ReactNode {
  const { t } = useWriter();
  const form = useEntriesForm();
  const { fields, append, remove } = useFieldArray({
    control: form.control as unknown as Control<Lists>,
    name: `inputs.${name}`,
  });
  const rows: unknown[] = Array.isArray(value) ? value : [];
  const addButton = useRef<HTMLButtonElement>(null);
  if (field.type !== 'list') return null;

  const blank = field.item.type === 'record' ? {} : null;
  function add(): void {
    const entry = newRow?.(rows) ?? rows.at(-1) ?? blank;
    if (onAdd) onAdd([...rows, entry]);
    else append({ entry }, { shouldFocus: false });
  }
  return (
    <>
      <div className="rows">
        {fields.slice(0, LIMITS.rows + 1).map(({ id }, index) => (
          <Row
            key={id}
            name={`${name}.${index}`}
            item={field.item}
            value={rows[index] ?? null}
            assumed={Array.isArray(assumed) ? assumed[index] : undefined}
            errors={errorsWithin(`${name}.${index}`, errors)}
            removable={!!field.optional || fields.length > field.least}
            onChange={(entry) => form.setValue(`inputs.${name}.${index}.entry`, entry ?? null)}
            onRemove={() => {
              remove(index);
              addButton.current?.focus({ preventScroll: true });
            }}
            {...{ relevant, changed }}
          />
        ))}
      </div>
      <button
        type="button"
        ref={addButton}
        name={`${name}-add`}
        disabled={fields.length >= LIMITS.rows}
        onClick={add}
      >
        <Icon name="add" /> {t('form.addRow')}
      </button>
    </>
  );
}
