import { memo, useState, type ReactNode } from 'react';
import { isBlank, isRecord, withoutBlanks, type Entries } from '../../core/design/design';
import type { Schema } from '../../core/design/fields';
import { q } from '../../core/quantity/quantity';
import type { Limits, SearchedDesign, WishFields, Wishes } from '../../core/search/limits';
import type { Problem } from '../../core/worksheet/findings';
import { replaceDraft, useDrafts } from '../../store/drafts';
import { errorsWithin, type ControlProps } from '../../ui/form/control';
import { EntriesForm } from '../../ui/form/EntriesForm';
import { EntryField } from '../../ui/form/EntryField';
import { Labelled } from '../../ui/form/Labelled';
import { ListControl } from '../../ui/form/ListControl';
import { useWriter } from '../../ui/useWriter';

function setSearch(calculator: string, change: (search: Entries) => Entries): void {
  const draft: SearchedDesign | undefined = useDrafts.getState()[calculator];
  if (!draft) return;
  const search = withoutBlanks(change(isRecord(draft.search) ? draft.search : {}));
  const changed: SearchedDesign = { ...draft, search: Object.keys(search).length > 0 ? search : undefined };
  replaceDraft(changed);
}

/** Changes entries under the draft's `search` key. Null empties one. */
export const editSearch = (calculator: string, entries: Entries): void =>
  setSearch(calculator, (search) => ({ ...search, ...entries }));

const EmptyRows = (props: ControlProps): ReactNode => <ListControl {...props} newRow={() => ({})} />;

interface Props {
  calculator: string;
  sectionNames: readonly string[];
  fields: WishFields & Schema;
  search: unknown;
  read: { values: Wishes; problems: Problem[] };
  /** What the last search took the empty fields to mean. */
  assumed?: Limits;
}

export const LimitsForm = memo(function LimitsForm(props: Props): ReactNode {
  const { calculator, sectionNames, fields, search, read, assumed } = props;
  const { t, show } = useWriter();
  const entries = isRecord(search) ? search : {};
  const errors = Object.fromEntries(read.problems.map(({ field, message }) => [field, show(message)]));
  const given = Object.keys(entries).filter((key) => key !== 'aim' && !isBlank(entries[key])).length;
  const inUse = given > 0 || read.problems.length > 0;
  const [open, setOpen] = useState(inUse);
  const [wasInUse, setWasInUse] = useState(inUse);
  if (inUse !== wasInUse) {
    setWasInUse(inUse);
    if (inUse) setOpen(true);
  }

  const control = (name: keyof Wishes, standsFor?: number): ReactNode =>
    fields[name] && (
      <EntryField
        name={name}
        field={fields[name]}
        assumed={standsFor && isBlank(entries[name]) ? q(standsFor, 'length') : undefined}
        Custom={name === 'ownedPulleys' ? EmptyRows : undefined}
      />
    );

  const chosen = read.values.sections ?? [];
  function toggle(section: string): void {
    const sections = sectionNames.filter((name) => chosen.includes(name) !== (name === section));
    editSearch(calculator, { sections: sections.length > 0 ? sections : null });
  }

  return (
    <EntriesForm
      schemas={{ inputs: fields }}
      entries={{ inputs: entries }}
      problems={read.problems}
      onChange={(_, key, entry) => editSearch(calculator, { [key]: entry })}
    >
      <div className="limits" role="group" aria-label={t('fields.search')}>
        {control('aim')}
        <details className="form-group" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>
            {t(fields.ownedPulleys ? 'alternatives.limits' : 'fields.search')}{' '}
            {given > 0 && <span className="badge">{t('form.given', { number: given })}</span>}
          </summary>
          <div className="fields">
            {control('minCentreDistance', assumed?.minCentreDistance)}
            {control('maxCentreDistance', assumed?.maxCentreDistance)}
            {control('maxPulley')}
            {control('maxSpeedError')}
            {control('maxBelts')}
            {control('maxWidth')}
            <Labelled name="sections" error={Object.values(errorsWithin('sections', errors))[0]} group>
              <div className="chips">
                {sectionNames.map((name) => (
                  <button
                    key={name}
                    type="button"
                    name="sections"
                    value={name}
                    aria-pressed={chosen.includes(name)}
                    onClick={() => toggle(name)}
                  >
                    {name}
                  </button>
                ))}
              </div>
            </Labelled>
            {control('ownedPulleys')}
            {!(isBlank(entries.ownedPulleys) && isBlank(entries.useOwned)) && control('useOwned')}
            <div className="field field-wide">
              <button
                type="button"
                name="clear-limits"
                disabled={!inUse}
                onClick={() => setSearch(calculator, ({ aim }) => ({ aim }))}
              >
                {t('alternatives.clear')}
              </button>
            </div>
          </div>
        </details>
      </div>
    </EntriesForm>
  );
});
