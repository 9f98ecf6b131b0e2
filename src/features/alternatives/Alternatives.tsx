import { useMemo, useState, type ReactNode } from 'react';
import { isBlank } from '../../core/design/design';
import type { Catalogue } from '../../core/search/catalogue';
import { readWishes, wishFields, type SearchedDesign } from '../../core/search/limits';
import type { Searched } from '../../core/search/search';
import { useDrafts } from '../../store/drafts';
import { fieldLabel, problemText } from '../../text/labels';
import type { Writer } from '../../text/writer';
import { Icon } from '../../ui/Icon';
import { useBusy, useSettled } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import './alternatives.css';
import { Drives } from './Drives';
import { editSearch, LimitsForm } from './LimitsForm';
import { requestOf, useAnswer } from './useAnswer';
import { useFilling } from './useFilling';

interface Props extends PartProps {
  catalogue: Catalogue;
  /** Shown under the limits. */
  children?: ReactNode;
}

function summaryOf({ rows, passing, loosenings }: Searched, { t }: Writer): string {
  if (rows.length === 0)
    return t(loosenings.length > 0 ? 'alternatives.nothingFits' : 'alternatives.noDrive');
  const found = t('alternatives.found', { passing, kept: rows.length });
  const number = rows.filter(({ owned }) => owned.length > 0).length;
  return number > 0 ? `${found} ${t('alternatives.foundOwned', { number })}` : found;
}

function Search(props: Props): ReactNode {
  const { catalogue, design, children } = props;
  const writer = useWriter();
  const { t, show } = writer;
  const { calculator } = design;
  const fields = useMemo(() => wishFields(catalogue), [catalogue]);

  // `design` arrives when typing pauses. The limits, and whether the rows are stale, follow the draft itself.
  const search = useDrafts((drafts) => (drafts[calculator] as SearchedDesign | undefined)?.search);
  const read = useMemo(() => readWishes(search, fields), [search, fields]);
  const settledSearch = useSettled(search);
  const answered = useAnswer('search', requestOf(design, settledSearch));
  const filled = useFilling(design);
  const current = useDrafts(
    (drafts) => requestOf(filled(drafts[calculator] ?? design), search) === answered?.request,
  );
  useBusy(answered?.request !== requestOf(design, search));

  const [kept, setKept] = useState<Searched>();
  if (answered?.answer.ok && answered.answer !== kept) setKept(answered.answer);
  const [problem] = current && answered && !answered.answer.ok ? answered.answer.problems : read.problems;
  const stale = !current || !!problem;
  const ownValues = catalogue.driveOverrides.filter(
    (key) => key !== 'length' && !isBlank(design.overrides?.[key]),
  );
  const counted = 'maxBelts' in fields;

  function status(): string {
    if (problem) return t('alternatives.mendLimits', { problem: problemText(problem, writer) });
    if (!kept) return t('alternatives.searching');
    return stale ? t('alternatives.outOfDate') : summaryOf(kept, writer);
  }

  return (
    <section className="alternatives" tabIndex={-1} aria-label={t('alternatives.title')}>
      <div className="card search-card">
        <h2>{t('alternatives.title')}</h2>
        <p className="help">{t(counted ? 'alternatives.lead' : 'alternatives.leadNearest')}</p>
        <LimitsForm
          {...{ calculator, fields, search, read }}
          sectionNames={catalogue.sectionNames}
          assumed={kept?.limits}
        />
        {read.unknown.map((key) => (
          <p key={key} className="error">
            <Icon name="warning" /> <span>{t('problems.unknownInput', { key })}</span>
          </p>
        ))}
        {ownValues.length > 0 && (
          <p className="help">
            {t('alternatives.byTables', { values: ownValues.map((key) => fieldLabel(key, writer)) })}
          </p>
        )}
        {children}
        <p
          className={problem || kept?.rows.length === 0 ? 'search-status notice' : 'search-status'}
          aria-live="polite"
        >
          {status()}
        </p>
      </div>
      {kept && (
        <div className={stale ? 'found stale' : 'found'} inert={stale}>
          {kept.rows.length > 0 && <Drives searched={kept} counted={counted} {...catalogue.present(props)} />}
          {kept.loosenings.map(({ message, search: entries }) => (
            <button
              key={Object.keys(entries).join()}
              type="button"
              name="loosen"
              onClick={({ currentTarget }) => {
                currentTarget.closest('section')?.querySelector('summary')?.focus({ preventScroll: true });
                editSearch(calculator, entries);
              }}
            >
              {show(message)}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}

export function Alternatives(props: Props): ReactNode {
  return (
    <WithTexts name="alternatives">
      <Search {...props} />
    </WithTexts>
  );
}
