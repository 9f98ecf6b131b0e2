import { useMemo, useState, type ReactNode } from 'react';
import { renameDesign, saveDesign } from '../../../store/savedDesigns';
import { earlierVersions, type Saved } from '../../../store/savedRecord';
import { forgetCaption, keepCaption, typedCaption } from '../../../store/typedCaptions';
import { useWriter } from '../../../ui/useWriter';
import { SaveDialog } from '../../designs/SaveDialog';
import { SavedEntry } from '../../designs/SavedEntry';
import { downloadDesign } from '../../share/download';
import { DeletedRow, nameOf, Row, type Attempt } from './rows';
import { search, searchable } from './search';
import type { Deletions } from './useDeletions';
import { VersionsDialog } from './VersionsDialog';

/** Rows drawn at a time. Search covers all of them. */
const BATCH = 50;

function RenameDialog({ saved, onClose }: { saved: Saved; onClose(): void }): ReactNode {
  const { id, design } = saved;
  return (
    <SaveDialog
      title="library.editTitle"
      design={design}
      typedBefore={typedCaption(id)}
      onType={(typed) => keepCaption(id, typed)}
      onSave={async (caption) => {
        const renamed = await renameDesign(saved, caption);
        forgetCaption(id);
        return renamed;
      }}
      onClose={onClose}
    />
  );
}

interface Props {
  saved: Saved[];
  deletions: Deletions;
  attempt: Attempt;
}

export function SavedList({ saved, deletions, attempt }: Props): ReactNode {
  const writer = useWriter();
  const { t, find } = writer;
  const [query, setQuery] = useState('');
  const [most, setMost] = useState(BATCH);
  const [open, setOpen] = useState<{ Dialog: typeof RenameDialog; entry: Saved }>();
  const index = useMemo(
    () =>
      saved.map((item) => {
        const { name, notes, calculator } = item.design;
        return { item, text: searchable([name, notes, find(`calculators.${calculator}.name`)].join(' ')) };
      }),
    [saved, find],
  );
  const found = useMemo(() => search(index, query), [index, query]);
  const count = found.filter(({ deletedAt }) => !deletedAt).length;

  function row(entry: Saved): ReactNode {
    const { id, design } = entry;
    if (entry.deletedAt) return <DeletedRow key={id} entry={entry} height={deletions.heightOf(entry)} />;
    // Not through the writer, whose direction marks would stay in the name.
    const copyName = `${nameOf(entry, writer)} (${t('library.copy')})`;
    return (
      <Row
        key={id}
        entry={entry}
        actions={{
          versions:
            earlierVersions(entry).length > 0 ? () => setOpen({ Dialog: VersionsDialog, entry }) : undefined,
          edit: () => setOpen({ Dialog: RenameDialog, entry }),
          duplicate: () => attempt(saveDesign({ ...design, name: copyName })),
          export: () => downloadDesign(design),
          delete: (height) => deletions.remove(entry, height),
        }}
      >
        <SavedEntry saved={entry} />
      </Row>
    );
  }

  return (
    <>
      <div className="saved-search">
        <label className="field">
          {t('library.search')}
          <input
            type="search"
            name="search"
            autoComplete="off"
            value={query}
            onChange={(event) => {
              setQuery(event.target.value);
              setMost(BATCH);
            }}
          />
        </label>
        <p className="help" role="status">
          {found.length > 0 ? t('library.found', { count }) : t('library.noMatch')}
        </p>
      </div>
      <ul className="saved-list">{found.slice(0, most).map(row)}</ul>
      {found.length > most && (
        <button type="button" data-action="more" onClick={() => setMost(most + BATCH)}>
          {t('library.more')}
        </button>
      )}
      {open && (
        <open.Dialog
          saved={saved.find(({ id }) => id === open.entry.id) ?? open.entry}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}
