import type { ReactNode } from 'react';
import { senseOf } from '../../core/calculators/belt-path/report';
import type { Solution } from '../../core/calculators/belt-path/solve';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say } from '../../core/worksheet/message';
import { DataTable } from '../../ui/DataTable';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';

/** Each pulley's wrap, span, speed and direction, updated on every move. */
export default function Lead({ solution: { path, clockwise, running } }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const speeds = running ? [say('table.speed')] : [];
  return (
    <section className="card">
      <h2>{t('table.title')}</h2>
      <DataTable
        head={[say('fields.pulleys'), say('table.wrap'), say('table.span'), ...speeds, say('table.sense')]}
        rows={path.spans.map((span, index) => [
          index + 1,
          q(at(path.wraps, index), 'angle'),
          q(span.length, 'length', 'tape'),
          ...(running ? [q(at(running.speeds, index), 'rotation')] : []),
          senseOf(at(clockwise, index)),
        ])}
      />
    </section>
  );
}
