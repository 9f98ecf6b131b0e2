import { useCallback, useState, type ReactNode } from 'react';
import { isBlank, isRecord, withoutBlanks, type Entries } from '../../core/design/design';
import { hasTeeth, kindOf, type Kind } from '../../core/calculators/speed-train/inputs';
import { useDrafts } from '../../store/drafts';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { ValueControl } from '../../ui/form/ValueControl';
import { useWriter } from '../../ui/useWriter';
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
    thickness: hasTeeth(kind) ? null : row.thickness,
    pitchOffset: hasTeeth(kind) ? null : row.pitchOffset,
    idlers: kind === 'gear' ? row.idlers : null,
  });
}

export function StagesControl(props: ControlProps): ReactNode {
  const { t } = useWriter();
  const powered = useDrafts((drafts) => !isBlank(drafts['speed-train']?.inputs.power));
  const [measured, setMeasured] = useState(false);
  const relevant = useCallback(
    (column: string, row: Entries): boolean => {
      const kind = kindOf(row.kind);
      if (column === 'efficiency') return powered;
      if (column === 'idlers') return kind === 'gear';
      if (column === 'thickness' || column === 'pitchOffset') return measured && !hasTeeth(kind);
      return column !== 'slip' || !hasTeeth(kind);
    },
    [powered, measured],
  );
  const hasBelt =
    Array.isArray(props.value) && props.value.some((row) => !hasTeeth(kindOf(isRecord(row) && row.kind)));
  return (
    <>
      <ListControl
        // Rows are redrawn only when their data change, so a new rule needs a new list.
        key={`${powered} ${measured}`}
        {...props}
        {...{ newRow, changed, relevant }}
      />
      {hasBelt && (
        <button
          type="button"
          className="link"
          data-action="measured"
          aria-expanded={measured}
          onClick={() => setMeasured(!measured)}
        >
          {t('form.measured')}
        </button>
      )}
    </>
  );
}
