import type { ReactNode } from 'react';
import type { Tension } from '../../core/calculators/replace-belt/tension';
import { q } from '../../core/quantity/quantity';
import type { TextKey } from '../../core/worksheet/message';
import { useApply } from '../../ui/editing';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { Results } from '../../core/worksheet/calculator';

const ROWS: [label: TextKey, newBelt: keyof Results, usedBelt: keyof Results][] = [
  ['lead.force', 'newBeltDeflectionForce', 'deflectionForce'],
  ['lead.scale', 'newBeltScaleReading', 'scaleReading'],
  ['lead.pluck', 'newBeltFrequency', 'spanFrequency'],
  ['lead.inBelt', 'newBeltTension', 'staticTension'],
];

/** A straight edge across the pulleys, and the belt pressed down from it. Not to scale. */
function Pressing({ depth }: { depth: string }): ReactNode {
  return (
    <svg className="sketch pressing" viewBox="0 0 280 112" aria-hidden="true">
      <circle className="wheel wheel-driver" cx="38" cy="62" r="28" />
      <circle className="wheel" cx="238" cy="71" r="37" />
      <path className="belt" d="M43 34.5L138 56l91-21a37 37 0 115.5 72.8L35.5 90a28 28 0 017.5-55.5z" />
      <path className="wheel" d="M14 26h252v6H14z" />
      <path className="solid" d="M135 2h6v36h6l-9 15-9-15h6z" />
      <path className="measure" d="M112 33v23m-3-19l3-4 3 4m-6 15l3 4 3-4M106 57h28" />
      <text x="112" y="79" textAnchor="middle">
        {`\u202d${depth}\u202c`}
      </text>
    </svg>
  );
}

/** Whose table the figures are, and what the others ask. */
export function TableSource({ table }: Pick<Tension, 'table'>): ReactNode {
  const { t } = useWriter();
  const { maker, all, range } = table;
  const [least, most] = range.newBelt;
  const source =
    all.length > 1
      ? t('lead.tables', { maker, least: q(least, 'force'), most: q(most, 'force') })
      : t('lead.oneTable', { maker });
  return `${source} ${t('notes.full-load')}`;
}

export function HowTight({ tension, results }: { tension: Tension; results: Results }): ReactNode {
  const { t, show } = useWriter();
  const apply = useApply();
  const { table } = tension;
  const deflection = results.fixedDeflection;
  return (
    <section className="card replace-tension">
      <h2>{t('lead.howTight')}</h2>
      {deflection && <Pressing depth={show(deflection)} />}
      <p>{deflection ? t('lead.press', { deflection }) : t('lead.pressPerSpan')}</p>
      <table className="data">
        <thead>
          <tr>
            <th scope="col">{t('lead.test')}</th>
            <th scope="col">{t('options.beltAge.new')}</th>
            <th scope="col">{t('options.beltAge.used')}</th>
          </tr>
        </thead>
        <tbody>
          {ROWS.filter(([, key]) => results[key]).map(([label, ...keys]) => (
            <tr key={label}>
              <th scope="row">{t(label)}</th>
              {keys.map((key) => (
                <td key={key} data-result={key}>
                  <Shown value={results[key] ?? ''} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>{t('lead.recheck')}</p>
      <p className="help">
        <TableSource table={table} />
      </p>
      {table.all.length > 1 && (
        <div className="chips screen-only" role="group" aria-label={t('results.tensionTable')}>
          {table.all
            .toSorted((a, b) => a.newBelt - b.newBelt)
            .map((figure) => (
              <button
                key={figure.table}
                type="button"
                className={figure.table === table.table ? 'primary' : undefined}
                aria-pressed={figure.table === table.table}
                onClick={() => apply({ inputs: { tensionTable: figure.table } })}
              >
                <Shown value={[figure.maker, q(figure.newBelt, 'force')]} />
              </button>
            ))}
        </div>
      )}
    </section>
  );
}
