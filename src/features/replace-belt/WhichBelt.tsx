import type { ReactNode } from 'react';
import type { Belt } from '../../core/calculators/families/markings/belt';
import type { BeltSection } from '../../core/calculators/families/markings/sections';
import { otherNames } from '../../core/calculators/families/markings/stock';
import { differenceOf, moveOf } from '../../core/calculators/families/markings/wording';
import { nameOf, readingNotes, tape } from '../../core/calculators/replace-belt/findings';
import type { Fit, Offer } from '../../core/calculators/replace-belt/fit';
import type { Replacement } from '../../core/calculators/replace-belt/solve';
import { q } from '../../core/quantity/quantity';
import { say, type Value } from '../../core/worksheet/message';
import { useApply } from '../../ui/editing';
import { Icon } from '../../ui/Icon';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';

interface Props {
  solution: Replacement;
}

/** What a calliper and a tape would show. */
export const sizesOf = ({ topWidth, height }: BeltSection, belt?: Belt): Value[] => [
  say('answer.wide', { width: q(topWidth, 'mm', 'calliper') }),
  ...(height ? [say('lead.high', { height: q(height, 'mm', 'calliper') })] : []),
  ...(belt?.outside ? [say('answer.outside', { length: tape(belt.outside) })] : []),
];

const Name = ({ children }: { children: string }): ReactNode => <bdi dir="ltr">{children}</bdi>;

/** The belts that the print or the measurements leave open, a button for each. */
export function Question({ solution: { readings, marked, inputs } }: Props): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  if (readings.length < 2) return null;
  const choose = (reading: Fit): void =>
    apply({ inputs: marked ? { marking: nameOf(reading) } : { section: reading.section.name } });
  return (
    <section className="card replace-question screen-only" data-question>
      <h2>{t('lead.whichReading')}</h2>
      <p>{t((marked ?? inputs.outsideLength) ? 'lead.howToTell' : 'lead.howToTellGroove')}</p>
      <div className="choices">
        {readings.map((reading, index) => (
          <button key={index} type="button" onClick={() => choose(reading)}>
            <b>
              <Name>{nameOf(reading)}</Name>
            </b>{' '}
            <span>
              <Shown
                value={[
                  ...sizesOf(reading.section, reading.belt),
                  ...(reading.belt?.form === 'automotive' ? [say('lead.automotive')] : []),
                ]}
              />
            </span>
          </button>
        ))}
      </div>
    </section>
  );
}

function Far({ offer }: { offer: Offer }): ReactNode {
  const { t } = useWriter();
  return (
    offer.far && (
      <small className="caution">
        <Icon name="warning" /> {t('lead.far')}
      </small>
    )
  );
}

/** Large enough to show across a counter. */
export function AskFor({ solution }: Props): ReactNode {
  const { t, show } = useWriter();
  const { section, belt, equivalent } = solution;
  if (!belt) return null;
  const names = otherNames(belt);
  return (
    <section className="card replace-ask">
      <div>
        <h2>{t('results.belt')}</h2>
        <p className="belt-name" data-result="belt">
          <Name>{belt.name}</Name>
        </p>
        <p>
          <Shown value={sizesOf(section, belt)} />
        </p>
        {names.length > 0 && (
          <p>
            {t('results.otherNames')}: <Shown value={names} />
          </p>
        )}
      </div>
      {equivalent && (
        <div>
          <h3>{t('lead.instead')}</h3>
          <p className="belt-name" data-result="equivalent">
            <Name>{equivalent.belt.name}</Name>
          </p>
          <p>{t('lead.motor', { move: moveOf(equivalent.shift) })}</p>
          <Far offer={equivalent} />
        </div>
      )}
      {readingNotes(solution).map(({ code, message }) => (
        <p key={code} className="help screen-only">
          {show(message)}
        </p>
      ))}
    </section>
  );
}

/** A difference too small to measure with a tape, m. */
const SAME = 0.0005;

export function StockSizes({ solution: { offers, belt } }: Props): ReactNode {
  const { t, show } = useWriter();
  if (offers.length < 2) return null;
  return (
    <section className="card" data-stock>
      <h2>{t('groups.stock')}</h2>
      <table className="data replace-stock">
        <thead>
          <tr>
            <th scope="col">{t('steps.belt')}</th>
            <th scope="col">{t('lead.difference')}</th>
            <th scope="col">{t('lead.move')}</th>
          </tr>
        </thead>
        <tbody>
          {offers.map((offer) => (
            <tr key={offer.belt.name} aria-current={offer.belt === belt || undefined}>
              <th scope="row">
                <Name>{offer.belt.name}</Name>
              </th>
              <td>
                {show(Math.abs(offer.difference) < SAME ? say('lead.same') : differenceOf(offer.difference))}
              </td>
              <td>
                {show(moveOf(offer.shift))} <Far offer={offer} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
