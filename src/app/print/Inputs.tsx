import type { ReactNode } from 'react';
import { isBlank, isRecord, type Design, type Entries } from '../../core/design/design';
import { resolve, type Field, type Schema } from '../../core/design/fields';
import type { Report } from '../../core/worksheet/calculator';
import { fieldLabel } from '../../text/labels';
import { Badge } from '../../ui/Badge';
import { DataTable } from '../../ui/DataTable';
import { describeEntry } from '../../ui/form/describeEntry';
import { KeySymbol } from '../../ui/KeySymbol';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { View } from '../../ui/view';
import { inputRows, type InputRow } from './inputRows';
import './paper.css';

interface Table {
  name: string;
  rows: Entries[];
  columns: Schema;
}

/** A list of records, such as a conveyor's flights, is set as a table. */
export function tableOf(row: InputRow): Table | undefined {
  if (!('entry' in row) || row.field.type !== 'list' || row.field.item.type !== 'record') return undefined;
  const { key, entry } = row;
  return Array.isArray(entry) && entry.every(isRecord)
    ? { name: key, rows: entry, columns: row.field.item.fields }
    : undefined;
}

function InputTable({ name, rows, columns }: Table): ReactNode {
  const writer = useWriter();
  function cell(row: Entries, key: string): string {
    const field = resolve(columns[key] as Field, row);
    const entry = isBlank(row[key]) ? field.fallback : row[key];
    return isBlank(entry) ? '' : describeEntry(key, entry, field, writer);
  }
  const used = Object.keys(columns).filter((key) => rows.some((row) => !isBlank(row[key])));
  return (
    <div className="input-table">
      <DataTable
        head={[name, ...used].map((key) => fieldLabel(key, writer))}
        rows={rows.map((row, index) => [index + 1, ...used.map((key) => cell(row, key))])}
      />
    </div>
  );
}

/** Those of the rows that are set as tables. */
export const InputTables = ({ rows }: { rows: InputRow[] }): ReactNode =>
  rows.flatMap((row) => tableOf(row) ?? []).map((table) => <InputTable key={table.name} {...table} />);

export function InputValue({ row }: { row: InputRow }): ReactNode {
  const writer = useWriter();
  return 'value' in row ? <Shown value={row.value} /> : describeEntry(row.key, row.entry, row.field, writer);
}

function InputLine({ row }: { row: InputRow }): ReactNode {
  const writer = useWriter();
  const { key, mark } = row;
  return (
    <div data-input={key}>
      <dt>
        {fieldLabel(key, writer)} <KeySymbol kind="field" name={key} />{' '}
        {(mark === 'yours' || mark === 'example') && <Badge mark={mark} />}
        {mark === 'picked' && <span className="badge">{writer.t('paper.picked')}</span>}
      </dt>
      <dd>
        <InputValue row={row} />
      </dd>
    </div>
  );
}

function InputList({ rows }: { rows: InputRow[] }): ReactNode {
  return (
    <>
      <dl className="values">
        {rows.map((row) => !tableOf(row) && <InputLine key={`${row.key} ${row.mark}`} row={row} />)}
      </dl>
      <InputTables rows={rows} />
    </>
  );
}

/** What paper has in place of the form. Defaults come last, so that they do not bury what the user gave. */
export function Inputs({ view, design, report }: { view: View; design: Design; report?: Report }): ReactNode {
  const { t } = useWriter();
  const rows = inputRows(view, design, report);
  const assumed = rows.filter(({ mark }) => mark === 'assumed');
  return (
    <section className="card print-inputs">
      <h2>{t('page.inputs')}</h2>
      <InputList rows={rows.filter(({ mark }) => mark !== 'assumed')} />
      {assumed.length > 0 && (
        <div className="assumed-inputs">
          <h3>{t('paper.assumed')}</h3>
          <InputList rows={assumed} />
        </div>
      )}
    </section>
  );
}
