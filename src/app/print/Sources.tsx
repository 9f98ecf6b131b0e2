import type { ReactNode } from 'react';
import type { Step } from '../../core/worksheet/step';
import { useLoaded } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps, View } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import './paper.css';

function List({ steps }: { steps: Step[] }): ReactNode {
  const { t, find } = useWriter();
  const tables = new Set(steps.flatMap(({ lookup }) => lookup?.table ?? []));
  const method = find('method');
  return (
    <section className="print-only card print-sources">
      <h2>{t('paper.sources')}</h2>
      <ul className="bullets">
        {method && (
          <li>
            <strong>{t('paper.method')}:</strong> {method}
          </li>
        )}
        {[...tables].map((table) => (
          <li key={table}>
            <strong>{find(`sources.${table}.name`)}:</strong> {find(`sources.${table}.source`)}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Where the method comes from, and each table that this design's steps looked up. */
export default function Sources({ view, last }: { view: View; last: PartProps }): ReactNode {
  const working = useLoaded(view.calculator.loadSteps);
  return (
    <WithTexts name="paper">
      <WithTexts name="sources">
        <List steps={working.steps(last.solution)} />
      </WithTexts>
    </WithTexts>
  );
}
