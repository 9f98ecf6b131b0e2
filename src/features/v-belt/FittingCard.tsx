import type { ReactNode } from 'react';
import type text from '../../../locales/en/fitting-card.json';
import { orderedDrive } from '../../core/calculators/families/v-belt/order';
import { q } from '../../core/quantity/quantity';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { Value } from '../../core/worksheet/message';
import { voidedBy } from '../../core/worksheet/verdict';
import { Badge } from '../../ui/Badge';
import { Icon } from '../../ui/Icon';
import { Voided } from '../../ui/report/Voided';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { WithTexts } from '../../ui/WithTexts';
import { DriveDrawing } from './DriveDrawing';
import './fittingCard.css';

declare module '../../core/worksheet/message' {
  interface Texts {
    'fitting-card': typeof text;
  }
}

/** Each warning takes the room of one of these rows, so that the card stays on one page. */
const LOG_ROWS = 4;

function Tension({ solution, voided }: { solution: VBeltSolution; voided: boolean }): ReactNode {
  const { t } = useWriter();
  const { job, drive, fitting, overrides } = solution;
  const row = (name: string, label: ReactNode, newBelt: Value, usedBelt: Value): ReactNode => (
    <tr data-test={name}>
      <th scope="row">{label}</th>
      {[newBelt, usedBelt].map((value, column) => (
        <td key={column}>
          <Shown value={value} />
        </td>
      ))}
    </tr>
  );
  const { testForce } = drive.section;
  const { testDeflection } = fitting;
  // The fixed-force test needs the section's force and curve; without them the other test still holds.
  const deflection =
    job.inputs.deflectionTest === 'fixed-force' && testForce && testDeflection
      ? row(
          'fixed-force',
          <>
            {t('card.fixedForce', { force: q(testForce, 'force') })}{' '}
            <Badge mark={overrides.specificDeflection ? 'yours' : 'estimate'} />
          </>,
          '—',
          q(testDeflection, 'length', 'deflection'),
        )
      : row(
          'fixed-deflection',
          t('card.fixedDeflection', { deflection: q(fitting.fixedDeflection, 'length', 'deflection') }),
          q(fitting.newBeltDeflectionForce, 'force'),
          q(fitting.deflectionForce, 'force'),
        );
  return (
    <table className={voided ? 'data card-tension card-voided' : 'data card-tension'}>
      <thead>
        <tr>
          <th scope="col">
            {t('card.tension', { span: q(orderedDrive(solution).loop.span, 'length', 'tape') })}
          </th>
          <th scope="col">{t('card.new')}</th>
          <th scope="col">{t('card.runIn')}</th>
        </tr>
      </thead>
      <tbody>
        {row(
          'frequency',
          t('card.frequency'),
          q(fitting.newBeltFrequency, 'frequency'),
          q(fitting.spanFrequency, 'frequency'),
        )}
        {deflection}
        {row(
          'tension',
          t('results.staticTension'),
          q(fitting.newBeltTension, 'force'),
          q(fitting.staticTension, 'force'),
        )}
      </tbody>
    </table>
  );
}

function Log({ rows }: { rows: number }): ReactNode {
  const { t } = useWriter();
  const columns = ['date', 'reading', 'work', 'by'] as const;
  return (
    <table className="data card-log">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {t(`card.log.${column}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: rows }, (_, index) => (
          <tr key={index}>
            {columns.map((column) => (
              <td key={column} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Card({ solution, report }: PartProps<VBeltSolution>): ReactNode {
  const { t, show } = useWriter();
  const { fitting } = solution;
  const voided = voidedBy(report, 'staticTension') !== undefined;
  const failed = report.checks.filter(({ ok }) => !ok);
  const assumed = (report.assumptions ?? []).map(({ message }) => message);
  const logRows = LOG_ROWS - failed.length - Number(voided);
  const travel = {
    inward: q(fitting.fittingAllowance, 'length', 'tape'),
    outward: q(fitting.takeUpAllowance, 'length', 'tape'),
  };
  return (
    <div className="fitting-card">
      <div className="card-parts">
        <p className="card-belts">
          <Shown value={report.answer.slice(0, 1)} />
        </p>
        <ul>
          {report.parts?.map((part, index) => (
            <li key={index}>{show(part)}</li>
          ))}
        </ul>
      </div>
      {failed.length > 0 && (
        <ul className="card-warnings">
          {failed.map(({ code, advice }) => (
            <li key={code}>
              <Icon name="warning" /> {show(advice)}
            </li>
          ))}
        </ul>
      )}
      <DriveDrawing solution={solution} />
      <Voided report={report} of="staticTension" />
      <Tension solution={solution} voided={voided} />
      {assumed.length > 0 && (
        <p className="card-assumed">
          {t('page.assumed')} {show(assumed)}
        </p>
      )}
      <ol className="card-steps">
        {(['isolate', 'fit', 'align', 'tighten', 'recheck'] as const).map((step, index) => (
          <li key={step}>
            <b>{show(index + 1)}.</b> {t(`card.steps.${step}`, travel)}
          </li>
        ))}
      </ol>
      {logRows > 0 && <Log rows={logRows} />}
    </div>
  );
}

/** One page to hang on the machine: which belts, how tight, and how to fit them. */
export default function FittingCard(props: PartProps<VBeltSolution>): ReactNode {
  return (
    <WithTexts name="fitting-card">
      <Card {...props} />
    </WithTexts>
  );
}
