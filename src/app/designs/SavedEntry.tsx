import type { ReactNode } from 'react';
import type { Saved } from '../../store/savedRecord';
import { useWriter } from '../../ui/useWriter';
import { formatTime } from './formatTime';
import { openDesign } from './openDesign';
import './designs.css';

/** A saved design's name, kind, time and notes, as a button that opens it. */
export function SavedEntry({ saved }: { saved: Saved }): ReactNode {
  const { t, find, notation } = useWriter();
  const { design, savedAt } = saved;
  const about = [find(`calculators.${design.calculator}.name`), formatTime(savedAt, notation)];
  return (
    <button type="button" className="entry" data-action="open" onClick={() => openDesign(design, saved)}>
      <bdi className="entry-name">{design.name || t('library.unnamed')}</bdi>
      <small>{about.filter(Boolean).join(' — ')}</small>
      {design.notes && <bdi className="entry-notes">{design.notes}</bdi>}
    </button>
  );
}
