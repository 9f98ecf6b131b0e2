import type { ReactNode } from 'react';
import { isBlank, isRecord, withoutBlanks, type Entries } from '../../core/design/design';
import { hasTeeth, kindOf, type Kind } from '../../core/calculators/speed-train/inputs';
import { useDrafts } from '../../store/drafts';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { ValueControl } from '../../ui/form/ValueControl';
import { Question } from './Question';
import './speed-train.css';

/** The first field carries the question, which is no input: the empty value is the question. */
export function InputSpeedControl(props: ControlProps): ReactNode {
  return (
    <>
      <Question />
      <ValueControl {...props} />
    </>
  );
}

const startingSizes = (kind: Kind): Entries =>
  hasTeeth(kind) ? { driver: 20, driven: 40 } : { driver: '100 mm', driven: '200 mm' };

/** The first stage starts empty. A further one has both its sizes, so that it adds no second unknown. */
function newRow(rows: unknown[]): Entries {
  if (rows.length === 0) return {};
  const last = rows.at(-1);
  const kind = kindOf(isRecord(last) ? last.kind : undefined);
  return { kind, ...startingSizes(kind) };
}

/** A diameter is no tooth count, so a change between the two starts the sizes afresh. The unknown stays empty. */
function changed(row: Entries, column: string, before: Entries): Entries {
  if (column !== 'kind') return row;
  const kind = kindOf(row.kind);
  const sizes = hasTeeth(kind) === hasTeeth(kindOf(before.kind)) ? row : startingSizes(kind);
  return withoutBlanks({
    ...row,
    driver: row.driver === undefined ? null : sizes.driver,
    driven: row.driven === undefined ? null : sizes.driven,
    slip: hasTeeth(kind) ? null : row.slip,
    idlers: kind === 'gear' ? row.idlers : null,
  });
}

function relevantWithPower(column: string, row: Entries): boolean {
  const kind = kindOf(row.kind);
  if (column === 'slip') return !hasTeeth(kind);
  return column !== 'idlers' || kind === 'gear';
}
const relevantWithoutPower = (column: string, row: Entries): boolean =>
  column !== 'efficiency' && relevantWithPower(column, row);

export function StagesControl(props: ControlProps): ReactNode {
  const powered = useDrafts((drafts) => !isBlank(drafts['speed-train']?.inputs.power));
  return (
    <ListControl
      // Rows are redrawn only when their data change, so a new rule needs a new list.
      key={String(powered)}
      {...props}
      {...{ newRow, changed }}
      relevant={powered ? relevantWithPower : relevantWithoutPower}
    />
  );
}
