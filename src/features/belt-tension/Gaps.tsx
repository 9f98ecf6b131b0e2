import { Fragment, type ReactNode } from 'react';
import type { Gap } from '../../core/calculators/belt-tension/missing';
import { inputKey, nameOf } from '../../core/calculators/belt-tension/quantities';
import { FieldLink } from '../../ui/report/FieldLink';
import { useWriter } from '../../ui/useWriter';

/** What does not follow yet. A tap adds a given that would let it. */
export function Gaps({ gaps }: { gaps: Gap[] }): ReactNode {
  const { t, show } = useWriter();
  if (gaps.length === 0) return null;
  return (
    <div className="gaps" data-gaps>
      <h2>{t('givens.missing')}</h2>
      {gaps.map(({ wanted, needs, anyOne }) => (
        <p key={wanted[0]}>
          {t('givens.toFind', { names: wanted.map(nameOf) })}{' '}
          {needs.map((term, index) => (
            <Fragment key={term}>
              {index > 0 && ` ${t(anyOne ? 'givens.or' : 'givens.and')} `}
              <FieldLink path={inputKey(term)}>{show(nameOf(term))}</FieldLink>
            </Fragment>
          ))}
        </p>
      ))}
    </div>
  );
}
