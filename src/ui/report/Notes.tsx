import type { ReactNode } from 'react';
import type { Note } from '../../core/worksheet/findings';
import { Icon } from '../Icon';
import { useWriter } from '../useWriter';

export function Notes({ notes }: { notes: Note[] }): ReactNode {
  const { t, show } = useWriter();
  if (notes.length === 0) return null;
  return (
    <section className="card notes-card">
      <h2>{t('page.notes')}</h2>
      <ul className="notes">
        {notes.map(({ code, message }, index) => (
          <li key={index} data-note={code}>
            <Icon name="info" /> <span>{show(message)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
