import type { ReactNode } from 'react';
import type { Stock } from '../../core/calculators/belt-length/drive';
import { measurementNotes } from '../../core/calculators/belt-length/findings';
import type { Reading } from '../../core/calculators/belt-length/marking';
import { SECTIONS } from '../../core/calculators/belt-length/sections';
import type { Solution } from '../../core/calculators/belt-length/solve';
import { moveOf } from '../../core/calculators/families/markings/wording';
import { q } from '../../core/quantity/quantity';
import { fromSi } from '../../core/quantity/units';
import { say } from '../../core/worksheet/message';
import { DataTable } from '../../ui/DataTable';
import { useApply } from '../../ui/editing';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import './lead.css';

function Readings({ readings }: { readings: Reading[] }): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  return (
    <section className="card belt-lead screen-only">
      <h2>{t('lead.whichReading')}</h2>
      <p>{t('lead.howToTell')}</p>
      <div className="chips">
        {readings.map(({ name, inside, stated }, index) => (
          <button key={index} type="button" onClick={() => apply({ inputs: { marking: name } })}>
            <Shown
              value={[
                name,
                inside
                  ? say('answer.inside', { length: q(inside, 'length', 'tape') })
                  : q(stated, 'length', 'tape'),
              ]}
            />
          </button>
        ))}
      </div>
    </section>
  );
}

/** The assumed belt size and way of measuring, each with buttons to change it. Paper has the same under its notes. */
function Assumptions({ solution }: { solution: Solution }): ReactNode {
  const { t, show } = useWriter();
  const apply = useApply();
  const assumptions = measurementNotes(solution);
  if (assumptions.length === 0) return null;
  const outside = solution.inputs.measured === 'outside';
  const sizes = Object.values(SECTIONS).map(({ name, topWidth, height }) => (
    <button key={name} type="button" onClick={() => apply({ inputs: { section: name } })}>
      <bdi dir="ltr">{`${show(fromSi(topWidth, 'mm'))} × ${show(q(height, 'mm'))}`}</bdi>
    </button>
  ));
  const otherMeasure = (
    <button type="button" onClick={() => apply({ inputs: { measured: outside ? 'as-entered' : 'outside' } })}>
      {t(outside ? 'lead.useAsEntered' : 'lead.useOutside')}
    </button>
  );
  return (
    <section className="card belt-lead screen-only" data-assumed>
      <h2>{t('lead.assumed')}</h2>
      {assumptions.map(({ code, message }) => (
        <div key={code}>
          <p>{code === 'assumed-width' ? t('lead.whichSize') : show(message)}</p>
          <div className="chips">{code === 'assumed-width' ? sizes : otherMeasure}</div>
        </div>
      ))}
    </section>
  );
}

function StockBelts({ stock }: { stock: Stock }): ReactNode {
  const { t } = useWriter();
  return (
    <section className="card belt-lead" data-stock>
      <h2>{t('groups.stock')}</h2>
      <DataTable
        head={[say('steps.belt'), say('results.datumLength'), say('lead.shafts'), say('lead.move')]}
        rows={stock.listed.map(({ name, length, centreDistance, shift }) => [
          name,
          q(length, 'length', 'tape'),
          q(centreDistance, 'length', 'tape'),
          moveOf(shift),
        ])}
      />
    </section>
  );
}

export default function Lead({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  return (
    <>
      {solution.readings.length > 1 && <Readings readings={solution.readings} />}
      <Assumptions solution={solution} />
      {solution.stock && <StockBelts stock={solution.stock} />}
      <p className="card screen-only">
        <a href="#/replace-belt">{t('lead.replacing')}</a>
      </p>
    </>
  );
}
