import type { ReactNode } from 'react';
import { maybe, methodName, tension } from '../../core/calculators/conveyor/amounts';
import type { Running, Solution } from '../../core/calculators/conveyor/solve';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { isProblem } from '../../core/worksheet/findings';
import { say, type TextKey, type Value } from '../../core/worksheet/message';
import { problemText } from '../../text/labels';
import { DataTable } from '../../ui/DataTable';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import './figures.css';

const ROWS: [TextKey, (running: Running) => Value][] = [
  ['results.effectiveTension', ({ tensions }) => tension(tensions.full.effectiveTension)],
  ['steps.highest', ({ tensions }) => tension(tensions.tightest.maxTension)],
  ['results.takeUpTension', ({ tensions }) => tension(tensions.takeUpTension)],
  ['results.runningPower', ({ power }) => q(at(power.cases, 0).runningPower, 'power')],
  ['results.motorRating', ({ power }) => maybe(power.motorRating, 'kW') ?? '–'],
];

export function MethodComparison({ solution: { byMethod, conveyor } }: { solution: Solution }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const apply = useApply();
  const solved = byMethod.flatMap(({ method, outcome }) => (isProblem(outcome) ? [] : [{ method, outcome }]));
  return (
    <section className="card figure-wide method-comparison">
      <h2>{t('results.methods')}</h2>
      <DataTable
        head={[say('results.method'), ...solved.map(({ method }) => methodName(method))]}
        rows={ROWS.map(([name, valueOf]) => [say(name), ...solved.map(({ outcome }) => valueOf(outcome))])}
      />
      {byMethod.map(
        ({ method, outcome }) =>
          isProblem(outcome) && (
            <p key={method} className="help">
              {t('comparison.lacks', { method: methodName(method) })} {problemText(outcome, writer)}
            </p>
          ),
      )}
      <div className="chips screen-only">
        {byMethod
          .filter(({ method }) => method !== conveyor.inputs.method)
          .map(({ method }) => (
            <button
              key={method}
              type="button"
              data-method={method}
              onClick={() => apply({ inputs: { method } })}
            >
              {t('comparison.use', { method: methodName(method) })}
            </button>
          ))}
      </div>
    </section>
  );
}
