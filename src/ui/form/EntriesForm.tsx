import { createContext, useContext, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useForm, type FieldErrors, type Resolver, type UseFormReturn } from 'react-hook-form';
import type { Entries } from '../../core/design/design';
import type { Field, Schema } from '../../core/design/fields';
import type { Problem } from '../../core/worksheet/findings';
import { PLAIN_DIGITS } from '../../text/writer';
import { sameData } from '../sameData';
import { useWriter } from '../useWriter';
import { errorsWithin } from './control';

export type Part = 'inputs' | 'overrides';
const PARTS: Part[] = ['inputs', 'overrides'];

/** A field array needs each row to be an object. */
export interface Row {
  entry: unknown;
}

/** An empty field is null, since undefined would bring back its first value. */
export type FormValues = Record<Part, Record<string, Row[] | NonNullable<unknown> | null>>;
type FormValue = FormValues[Part][string];
type Form = UseFormReturn<FormValues, Messages>;

/** Error messages by path. */
type Messages = Record<string, string>;

export function toFormValue(entry: unknown, field: Field): FormValue {
  if (field.type !== 'list') return entry ?? null;
  return Array.isArray(entry) ? entry.map((row: unknown) => ({ entry: row ?? null })) : [];
}

export function toEntry(value: unknown, field: Field): unknown {
  if (field.type !== 'list') return value ?? null;
  return Array.isArray(value) && value.length > 0 ? value.map((row: Row) => row.entry) : null;
}

/** Gives each field the core's problems with it, or with a cell of it, under `types` by path. */
const resolver: Resolver<FormValues, Messages> = (values, messages = {}) => {
  const keys = Object.keys(messages).map((path) => path.replace(/\..*/s, ''));
  if (keys.length === 0) return { values, errors: {} };
  const errors = Object.fromEntries(
    keys.map((key) => [key, { type: 'problem', types: errorsWithin(key, messages) }]),
  );
  return { values: {}, errors: { inputs: errors, overrides: errors } as FieldErrors<FormValues> };
};

/** Sets a field. A list that keeps its length keeps its rows, and with them the focus. */
export function setEntry(form: Form, path: `${Part}.${string}`, entry: unknown, field: Field): void {
  const [held, wanted] = [form.getValues(path), toFormValue(entry, field)];
  if (sameData(held, wanted)) return;
  if (field.type !== 'list' || (held as Row[]).length !== (wanted as Row[]).length) {
    return form.setValue(path, wanted);
  }
  for (const [index, row] of (wanted as Row[]).entries()) {
    if (!sameData((held as Row[])[index], row))
      form.setValue(`${path}.${index}.entry`, row.entry as FormValue);
  }
}

const FormContext = createContext<Form | null>(null);

export function useEntriesForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error('This control needs an EntriesForm around it');
  return form;
}

interface Props {
  schemas: Partial<Record<Part, Schema>>;
  entries: Partial<Record<Part, Entries>>;
  problems: Problem[];
  onChange(part: Part, key: string, entry: unknown): void;
  children: ReactNode;
}

/** Owns what is typed, and reports each change. `entries` overrule it only when they change elsewhere, as by undo. */
export function EntriesForm({ schemas, entries, problems, onChange, children }: Props): ReactNode {
  const { show } = useWriter();
  const messages = Object.fromEntries(
    problems.map(({ field, message }) => [field, show(message, PLAIN_DIGITS)]),
  );
  const firstValues = useRef<FormValues>(undefined);
  const valuesOf = (part: Part): FormValues[Part] =>
    Object.fromEntries(
      Object.entries(schemas[part] ?? {}).map(([key, field]) => [
        key,
        toFormValue(entries[part]?.[key], field),
      ]),
    );
  firstValues.current ??= { inputs: valuesOf('inputs'), overrides: valuesOf('overrides') };
  const form = useForm<FormValues, Messages>({
    defaultValues: firstValues.current,
    resolver,
    context: messages,
  });

  const latest = useRef({ schemas, entries, onChange, following: false });
  useLayoutEffect(() => {
    const before = latest.current.entries;
    latest.current = { schemas, entries, onChange, following: true };
    for (const part of PARTS) {
      for (const [key, field] of Object.entries(schemas[part] ?? {})) {
        const entry = entries[part]?.[key];
        if (entry !== before[part]?.[key]) setEntry(form, `${part}.${key}`, entry, field);
      }
    }
    latest.current.following = false;
  });

  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ name = '' }) => {
          const { schemas, entries, onChange, following } = latest.current;
          const [part, key = ''] = name.split('.') as [Part, string?];
          const field = schemas[part]?.[key];
          if (!field || following) return;
          const value = form.getValues(`${part}.${key}`);
          // A field array reports its rows when it mounts, which is no edit.
          if (sameData(value, toFormValue(entries[part]?.[key], field))) return;
          onChange(part, key, structuredClone(toEntry(value, field)));
        },
      }),
    [form],
  );

  // One input can put another in the wrong, so the whole form is validated whenever the problems change.
  const problemsKey = JSON.stringify(messages);
  const validated = useRef('{}');
  useLayoutEffect(() => {
    if (validated.current !== problemsKey) void form.trigger();
    validated.current = problemsKey;
  }, [form, problemsKey]);

  return <FormContext value={form}>{children}</FormContext>;
}
