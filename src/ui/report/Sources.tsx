import type { ReactNode } from 'react';
import type { Step } from '../../core/worksheet/step';
import { useWriter } from '../useWriter';
import { WithTexts } from '../WithTexts';

interface Props {
  steps: Step[];
  /** Names the tables, without where they were read. */
  namesOnly?: boolean;
}

function List({ steps, namesOnly }: Props): ReactNode {
  const { t, find } = useWriter();
  const tables = new Set(steps.flatMap(({ lookup }) => lookup?.table ?? []));
  const method = find('method');
  return (
    <section className="card sources">
      <h2>{t('page.sources')}</h2>
      <ul className="bullets">
        {method && (
          <li>
            <strong>{t('page.method')}:</strong> {method}
          </li>
        )}
        {[...tables].map((table) => (
          <li key={table}>
            <a href={`#/tables/${table}`}>{find(`sources.${table}.name`)}</a>
            {!namesOnly && `: ${find(`sources.${table}.source`)}`}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Where the method comes from, and each table that the steps looked up. */
export function Sources(props: Props): ReactNode {
  return (
    <WithTexts name="sources">
      <List {...props} />
    </WithTexts>
  );
}
