import { Fragment, memo, useContext, type ReactNode } from 'react';
import { isBlank } from '../../core/design/design';
import { exampleKeys } from '../../core/design/edit';
import { isAmount, type Value } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { resultLabel } from '../../text/labels';
import { Badge, type BadgeMark } from '../Badge';
import { KeySymbol } from '../KeySymbol';
import { sameData } from '../sameData';
import { Shown } from '../Shown';
import { useWriter } from '../useWriter';
import type { PartProps } from '../view';
import { AskGoalContext } from './goalContext';
import './makeThis.css';

const takesGoal = (value: Value = ''): boolean =>
  Array.isArray(value) ? value.length > 0 && value.every(isAmount) : isAmount(value);

/** A figure, or each in a list of them, as a button that asks what it should be. */
export function Askable({ path, value }: { path: string; value: Value }): ReactNode {
  const { t, separator } = useWriter();
  const askGoal = useContext(AskGoalContext);
  if (!askGoal || !takesGoal(value)) return <Shown value={value} />;
  if (Array.isArray(value)) {
    return value.map((item, index) => (
      <Fragment key={index}>
        {index > 0 && <span className="separator">{separator}</span>}
        <Askable path={`${path}.${index}`} value={item} />
      </Fragment>
    ));
  }
  return (
    <button type="button" className="link" title={t('page.makeThis')} onClick={() => askGoal(path)}>
      <Shown value={value} />
    </button>
  );
}

const Result = memo(function Result({
  name,
  value,
  mark,
}: {
  name: string;
  value: Value;
  mark?: BadgeMark;
}): ReactNode {
  const writer = useWriter();
  return (
    <div className={Array.isArray(value) ? 'key-list' : undefined} data-mark={mark}>
      <dt>
        {resultLabel(name, writer)} <KeySymbol kind="result" name={name} /> {mark && <Badge mark={mark} />}
      </dt>
      <dd data-result={name}>
        <Askable path={name} value={value} />
      </dd>
    </div>
  );
}, sameData);

export function markOf(key: string, { design, report }: PartProps): BadgeMark | undefined {
  if (voidedBy(report, key)) return 'voided';
  if (!isBlank(design.overrides?.[key])) return exampleKeys(design).includes(key) ? 'example' : 'yours';
  return report.estimates?.includes(key) ? 'estimate' : undefined;
}

function resultsNamed(keys: string[], solved: PartProps): ReactNode[] {
  return keys.flatMap((key) => {
    const value = solved.results[key];
    return value === undefined ? (
      []
    ) : (
      <Result key={key} name={key} value={value} mark={markOf(key, solved)} />
    );
  });
}

export function KeyFigures(solved: PartProps): ReactNode {
  const { t } = useWriter();
  const keys = solved.report.keyFigures ?? [];
  const figures = resultsNamed(keys, solved);
  if (figures.length === 0) return null;
  return (
    <section className="card">
      <h2>{t('page.keyFigures')}</h2>
      <dl className="key-figures">{figures}</dl>
      {keys.some((key) => takesGoal(solved.results[key])) && (
        <p className="help about-goal screen-only">{t('page.aboutGoal')}</p>
      )}
    </section>
  );
}

export function Results(solved: PartProps): ReactNode {
  const { t } = useWriter();
  const groups = solved.report.groups
    .filter(({ hidden, tabled }) => !hidden && !tabled)
    .map(({ title, results }) => ({
      title,
      keys: Object.entries(results).flatMap(([key, value]) => (value === undefined ? [] : key)),
    }))
    .filter(({ keys }) => keys.length > 0);
  if (groups.length === 0) return null;
  return (
    <section className="card results">
      <h2>{t('page.results')}</h2>
      <p className="help about-goal screen-only">{t('page.aboutGoal')}</p>
      <div className="result-groups">
        {groups.map(({ title, keys }, index) => (
          <div key={index} className="result-group">
            <h3>{t(title)}</h3>
            <dl className="values">{resultsNamed(keys, solved)}</dl>
          </div>
        ))}
      </div>
    </section>
  );
}

export function Parts({ report: { parts } }: PartProps): ReactNode {
  const { t, show } = useWriter();
  if (!parts?.length) return null;
  return (
    <section className="card parts">
      <h2>{t('page.parts')}</h2>
      <ul className="bullets">
        {parts.map((part, index) => (
          <li key={index}>{show(part)}</li>
        ))}
      </ul>
    </section>
  );
}
