import type { ReactNode } from 'react';
import type text from '../../../locales/en/fitting-card.json';
import { q, unitFor } from '../../core/quantity/quantity';
import { say, type Value } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { Badge, type BadgeMark } from '../../ui/Badge';
import { Icon } from '../../ui/Icon';
import { Voided } from '../../ui/report/Voided';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import { CardLog } from '../listen/CardLog';
import './fittingCard.css';

declare module '../../core/worksheet/message' {
  interface Texts {
    'fitting-card': typeof text;
  }
}

/** One belt's static tension and deflection force, N, and its span frequency, Hz. */
interface Setting {
  tension: number;
  force: number;
  frequency?: number;
}

/** Metres and newtons. */
export interface CardTension {
  newBelt: Setting;
  runIn: Setting;
  span?: number;
  deflection?: number;
  /** Replaces the test at a fixed deflection. */
  fixedForce?: { force: number; deflection: number; mark: BadgeMark };
}

interface Props extends Pick<PartProps, 'design' | 'report'> {
  belts: Value;
  parts: Value[];
  drawing: ReactNode;
  tension?: CardTension;
  /** How far the motor must slide, m. */
  travel?: { inward: number; outward: number };
  /** Stands under the tension figures. */
  remark?: ReactNode;
}

/** Each warning takes the room of one of these rows, so that the card stays on one page. */
const LOG_ROWS = 4;

function Tension({
  newBelt,
  runIn,
  span,
  deflection,
  fixedForce,
  voided,
}: CardTension & { voided: boolean }): ReactNode {
  const { t, units } = useWriter();
  const row = (name: string, label: ReactNode, cell: (setting: Setting) => ReactNode): ReactNode => (
    <tr data-test={name}>
      <th scope="row">{label}</th>
      <td>{cell(newBelt)}</td>
      <td>{cell(runIn)}</td>
    </tr>
  );
  // A luggage scale reads kilograms.
  const withScale = ({ force }: Setting): ReactNode => (
    <>
      <Shown value={q(force, 'force', 'testForce')} />
      {unitFor('force', units) !== 'kgf' && (
        <small>
          <Shown value={q(force, 'kgf', 'scale')} />
        </small>
      )}
    </>
  );
  return (
    <table className={voided ? 'data card-tension card-voided' : 'data card-tension'}>
      <thead>
        <tr>
          <th scope="col">
            {span ? t('card.tension', { span: q(span, 'length', 'tape') }) : t('card.tensionAnySpan')}
          </th>
          <th scope="col">{t('card.new')}</th>
          <th scope="col">{t('card.runIn')}</th>
        </tr>
      </thead>
      <tbody>
        {runIn.frequency &&
          row('frequency', t('card.frequency'), ({ frequency = 0 }) => (
            <Shown value={q(frequency, 'frequency')} />
          ))}
        {fixedForce
          ? row(
              'fixed-force',
              <>
                {t('card.fixedForce', { force: q(fixedForce.force, 'force') })}{' '}
                <Badge mark={fixedForce.mark} />
              </>,
              (setting) => (
                <Shown value={setting === runIn ? q(fixedForce.deflection, 'length', 'deflection') : '—'} />
              ),
            )
          : row(
              'fixed-deflection',
              deflection
                ? t('card.fixedDeflection', { deflection: q(deflection, 'length', 'deflection') })
                : t('card.deflectionBySpan'),
              withScale,
            )}
        {row('tension', t('card.staticTension'), ({ tension }) => (
          <Shown value={q(tension, 'force')} />
        ))}
      </tbody>
    </table>
  );
}

function Card({ design, report, belts, parts, drawing, tension, travel, remark }: Props): ReactNode {
  const { t, show } = useWriter();
  const voided = voidedBy(report, 'staticTension') !== undefined;
  const warnings = [
    ...report.checks.filter(({ ok }) => !ok).map(({ advice }) => advice),
    ...(tension ? [] : (report.unchecked ?? []).map(({ message }) => message)),
  ];
  const assumed = (report.assumptions ?? []).map(({ message }) => message);
  const room = (side: 'inward' | 'outward'): Value =>
    travel ? q(travel[side], 'length', 'tape') : say(`card.room.${side}`);
  return (
    <div className="fitting-card">
      <div className="card-parts">
        <p className="card-belts">
          <Shown value={belts} />
        </p>
        <ul>
          {parts.map((part, index) => (
            <li key={index}>
              <Shown value={part} />
            </li>
          ))}
        </ul>
      </div>
      {warnings.length > 0 && (
        <ul className="card-warnings">
          {warnings.map((warning, index) => (
            <li key={index}>
              <Icon name="warning" /> {show(warning)}
            </li>
          ))}
        </ul>
      )}
      {drawing}
      <Voided report={report} of="staticTension" />
      {tension && <Tension {...tension} voided={voided} />}
      {remark && <p className="card-assumed">{remark}</p>}
      {assumed.length > 0 && (
        <p className="card-assumed">
          {t('page.assumed')} {show(assumed)}
        </p>
      )}
      <ol className="card-steps">
        {(['isolate', 'fit', 'align', 'tighten', 'recheck'] as const).map((step, index) => (
          <li key={step}>
            <b>{show(index + 1)}.</b>{' '}
            {t(`card.steps.${step}`, { inward: room('inward'), outward: room('outward') })}
          </li>
        ))}
      </ol>
      <CardLog design={design} rows={Math.max(0, LOG_ROWS - warnings.length - Number(voided))} />
    </div>
  );
}

/** One page to hang on the machine: which belts, how tight, how to fit them, and the machine's log. */
export function FittingCard(props: Props): ReactNode {
  return (
    <WithTexts name="fitting-card">
      <Card {...props} />
    </WithTexts>
  );
}
