import type { ReactNode } from 'react';
import type { TableId } from '../../../core/tables/lookup';
import { tableName, tableSource } from '../../../core/tables/sources';
import { Loadable, useLoaded } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { WithTexts } from '../../../ui/WithTexts';
import type { Page } from '../../navigation';
import type { Route } from '../../route';
import { useArrival } from '../useArrival';
import { SHEETS } from './catalogue';
import { SheetView } from './SheetView';
import './tables.css';

const TABLE_IDS = Object.keys(SHEETS) as TableId[];

function Contents(): ReactNode {
  const { t, show } = useWriter();
  return (
    <>
      <p className="tables-lead">{t('sheet.lead')}</p>
      <ul className="table-list">
        {TABLE_IDS.map((id) => (
          <li key={id}>
            <a className="card" href={`#/tables/${id}`}>
              <h2>{show(tableName(id))}</h2>
              <p>{t(`contents.${id}`)}</p>
              <p className="help">
                {t('sheet.source')} {show(tableSource(id))}
              </p>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

function LoadedSheet({ id }: { id: TableId }): ReactNode {
  const sheet = useLoaded(SHEETS[id]).default;
  return (sheet.texts ?? []).reduce<ReactNode>(
    (inner, name) => <WithTexts name={name}>{inner}</WithTexts>,
    <SheetView id={id} sheet={sheet} />,
  );
}

function Tables({ route }: { route: Route }): ReactNode {
  const { t, show } = useWriter();
  const id = TABLE_IDS.find((known) => known === route.topic?.toLowerCase());
  const titleId = `tables-${id ?? 'all'}`;
  useArrival(titleId);
  return (
    <div className="tables">
      <div className="page-head">
        <h1 key={titleId} id={titleId} tabIndex={-1}>
          {id ? show(tableName(id)) : t('sheet.title')}
        </h1>
        {id && (
          <a className="screen-only" href="#/tables">
            {t('sheet.all')}
          </a>
        )}
      </div>
      {id ? (
        <Loadable key={id}>
          <p className="tables-lead">
            <strong>{t('sheet.source')}</strong> {show(tableSource(id))}
          </p>
          <LoadedSheet id={id} />
        </Loadable>
      ) : (
        <Contents />
      )}
    </div>
  );
}

export default { texts: ['tables', 'sources'], Body: Tables } satisfies Page;
