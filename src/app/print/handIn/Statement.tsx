/** The lists at the two ends of a hand-in: what is given, what is sought, and what was found. */
import { useContext, type ReactNode } from 'react';
import type { Step } from '../../../core/worksheet/step';
import { fieldLabel, pathLabel, resultLabel } from '../../../text/labels';
import { Badge } from '../../../ui/Badge';
import { SymbolsContext } from '../../../ui/KeySymbol';
import { markOf } from '../../../ui/report/Results';
import { Shown } from '../../../ui/Shown';
import { useWriter } from '../../../ui/useWriter';
import type { PartProps } from '../../../ui/view';
import type { ViewProps } from '../../calculator/editor';
import { inputRows, type InputRow } from '../inputRows';
import { InputTables, InputValue, tableOf } from '../Inputs';
import { SymbolName } from './SymbolName';

interface RowProps {
  symbol?: string;
  value?: ReactNode;
  /** The value brings its own sign, as a lower bound does. */
  bound?: boolean;
  /** The name. */
  children: ReactNode;
  'data-given'?: string;
  'data-sought'?: string;
  'data-found'?: string;
  'data-mark'?: string;
}

/** symbol = value, and its name. What has no symbol is name: value. With no value, it is sought. */
function Row({ symbol, value, bound, children, ...marks }: RowProps): ReactNode {
  return (
    <div className={symbol ? 'with-symbol' : undefined} {...marks}>
      <dt>
        {children}
        {!symbol && value && ': '}
      </dt>
      <dd>
        {symbol ? (
          <bdi dir="ltr">
            <SymbolName symbol={symbol} /> {!bound && '= '}
            {value ?? '?'}
          </bdi>
        ) : (
          value
        )}
      </dd>
    </div>
  );
}

function GivenList({ rows }: { rows: InputRow[] }): ReactNode {
  const writer = useWriter();
  const symbolOf = useContext(SymbolsContext);
  const lacksSymbol = ({ key }: InputRow): number => Number(!symbolOf?.('field', key));
  return (
    <>
      <dl className="statement">
        {rows
          .filter((row) => !tableOf(row))
          .sort((a, b) => lacksSymbol(a) - lacksSymbol(b))
          .map((row) => (
            <Row
              key={`${row.key} ${row.mark}`}
              data-given={row.key}
              symbol={symbolOf?.('field', row.key)}
              value={<InputValue row={row} />}
            >
              {fieldLabel(row.key, writer)}
            </Row>
          ))}
      </dl>
      <InputTables rows={rows} />
    </>
  );
}

/** What the calculator picked, a goal's search found, or one of the `steps` works out, is no datum. */
export function Given({
  view,
  solved: { design, report, goal },
  steps,
}: ViewProps & { steps: Step[] }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const symbolOf = useContext(SymbolsContext);
  const rows = inputRows(view, design, report).filter(
    ({ key, mark }) => mark !== 'picked' && key !== goal?.vary,
  );
  const workedOut = steps.flatMap(({ lines = [] }) =>
    lines.flatMap(({ symbol, formula }) => (formula ? symbol : [])),
  );
  const assumed = rows.filter(
    ({ key, mark }) => mark === 'assumed' && !workedOut.includes(symbolOf?.('field', key) ?? ''),
  );
  return (
    <section className="card">
      <h2>{t('handIn.data')}</h2>
      <GivenList rows={rows.filter(({ mark }) => mark !== 'assumed')} />
      {goal && (
        <dl className="statement">
          <Row
            data-given={goal.result}
            symbol={symbolOf?.('result', goal.result)}
            value={<Shown value={goal.target} />}
          >
            {resultLabel(goal.result, writer)}
          </Row>
        </dl>
      )}
      {assumed.length > 0 && (
        <div className="assumed-inputs">
          <h3>{t('paper.assumed')}</h3>
          <GivenList rows={assumed} />
        </div>
      )}
    </section>
  );
}

interface SoughtProps {
  solved: PartProps;
  keys: string[];
}

export function Sought({ solved: { goal }, keys }: SoughtProps): ReactNode {
  const writer = useWriter();
  const symbolOf = useContext(SymbolsContext);
  if (keys.length === 0 && !goal) return null;
  return (
    <section className="card">
      <h2>{writer.t('handIn.sought')}</h2>
      <dl className="statement">
        {goal && (
          <Row data-sought={goal.vary} symbol={symbolOf?.('field', goal.vary)}>
            {pathLabel(goal.vary, writer)}
          </Row>
        )}
        {keys.map((key) => (
          <Row key={key} data-sought={key} symbol={symbolOf?.('result', key)}>
            {resultLabel(key, writer)}
          </Row>
        ))}
      </dl>
    </section>
  );
}

export function Found({ solved, keys }: SoughtProps): ReactNode {
  const writer = useWriter();
  const symbolOf = useContext(SymbolsContext);
  return (
    <dl className="statement">
      {keys.map((key) => {
        const mark = markOf(key, solved);
        return (
          <Row
            key={key}
            data-found={key}
            data-mark={mark}
            bound={/[<>]/.test(writer.show(solved.results[key] ?? ''))}
            symbol={symbolOf?.('result', key)}
            value={<Shown value={solved.results[key] ?? ''} />}
          >
            {mark && <Badge mark={mark} />} {resultLabel(key, writer)}
          </Row>
        );
      })}
    </dl>
  );
}
