import { useEffect, useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { isBlank, isRecord, type Entries } from '../../core/design/design';
import { ownDigits } from '../../core/quantity/notation';
import { useApply } from '../../ui/editing';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { restated } from './restated';
import './form.css';

const loadDrawings = (): Promise<typeof import('./ProfileDrawings')> => import('./ProfileDrawings');

const notLift = (column: string, row: Entries): boolean =>
  column !== 'lift' && !(column === 'angle' && 'lift' in row);
const notAngle = (column: string): boolean => column !== 'angle';

/** A section has a lift or an angle: the one typed last. */
function oneSlope(row: Entries, column: string): Entries {
  const other = { lift: 'angle', angle: 'lift' }[column];
  return isBlank(row[column])
    ? row
    : Object.fromEntries(Object.entries(row).filter(([key]) => key !== other));
}

/** The sections as a table. Several get a sketch, which marks the one being edited. */
export function FlightsControl(props: ControlProps): ReactNode {
  const { t, notation } = useWriter();
  const apply = useApply();
  const [active, setActive] = useState<number>();
  const follow = ({ target }: FocusEvent): void => {
    const index = target.getAttribute('name')?.split('.')[1];
    setActive(index === undefined ? undefined : Number(index));
  };

  const table = useRef<HTMLDivElement>(null);
  const count = Array.isArray(props.value) ? props.value.length : 0;
  const lastCount = useRef(count);
  useEffect(() => {
    const list = table.current?.querySelector('.rows');
    if (count === lastCount.current + 1) list?.scrollTo({ top: list.scrollHeight });
    lastCount.current = count;
  }, [count]);

  const rows = Array.isArray(props.value) ? props.value.filter(isRecord) : [];
  const inDegrees = rows.some((row) => 'angle' in row);
  // While its only angle is being retyped, the table stays in degrees.
  const [lastInDegrees, setLastInDegrees] = useState(inDegrees);
  const degrees = inDegrees || (lastInDegrees && !rows.some((row) => 'lift' in row));
  if (degrees !== lastInDegrees) setLastInDegrees(degrees);
  function switchSlopes(): void {
    setLastInDegrees(!degrees);
    apply({ inputs: { flights: rows.map((row) => restated(row, degrees ? 'lift' : 'angle')) } });
  }

  const sketched = count > 1;
  const classes = ['flights', ownDigits(notation) && 'flights-persian', !sketched && 'flights-lone'];
  return (
    <>
      <div className={sketched ? 'profile-drawings profile-drawings-sketched' : 'profile-drawings'}>
        <Lazy load={loadDrawings} props={{ active, sketched }} />
      </div>
      <div
        ref={table}
        className={classes.filter(Boolean).join(' ')}
        onFocus={follow}
        onBlur={() => setActive(undefined)}
      >
        {count > 0 && (
          <div className="flights-head" aria-hidden="true">
            <span>{t('fields.length')}</span>
            <span>{t(degrees ? 'fields.angle' : 'fields.lift')}</span>
          </div>
        )}
        <ListControl {...props} relevant={degrees ? notLift : notAngle} changed={oneSlope} />
        <button type="button" className="quiet" data-action="slopes" onClick={switchSlopes}>
          {t(degrees ? 'form.asLifts' : 'form.asAngles')}
        </button>
      </div>
    </>
  );
}
