import { useEffect, useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { ownDigits } from '../../core/quantity/notation';
import type { ControlProps } from '../../ui/form/control';
import { ListControl } from '../../ui/form/ListControl';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import './form.css';

const loadDrawings = (): Promise<typeof import('./ProfileDrawings')> => import('./ProfileDrawings');

/** The sections as a table. Several get a sketch, which marks the one being edited. */
export function FlightsControl(props: ControlProps): ReactNode {
  const { t, notation } = useWriter();
  const [active, setActive] = useState<number>();
  const follow = ({ target }: FocusEvent): void => {
    const index = target.getAttribute('name')?.split('.')[1];
    setActive(index === undefined ? undefined : Number(index));
  };

  const table = useRef<HTMLDivElement>(null);
  const count = Array.isArray(props.value) ? props.value.length : 0;
  const lastCount = useRef(count);
  useEffect(() => {
    const rows = table.current?.querySelector('.rows');
    if (count === lastCount.current + 1) rows?.scrollTo({ top: rows.scrollHeight });
    lastCount.current = count;
  }, [count]);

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
            <span>{t('fields.lift')}</span>
          </div>
        )}
        <ListControl {...props} />
      </div>
    </>
  );
}
