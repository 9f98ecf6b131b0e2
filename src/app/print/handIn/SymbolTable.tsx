import type { ReactNode } from 'react';
import { useWriter } from '../../../ui/useWriter';
import type { ListedSymbol } from './symbolList';
import { SymbolName } from './SymbolName';

/** A symbol with several meanings has a row for each, which names its steps. */
export function SymbolTable({ symbols }: { symbols: ListedSymbol[] }): ReactNode {
  const { t } = useWriter();
  if (symbols.length === 0) return null;
  const isShared = (symbol: string): boolean => symbols.filter((each) => each.symbol === symbol).length > 1;
  return (
    <section className="card">
      <h2>{t('handIn.symbols')}</h2>
      <dl className="symbol-list">
        {symbols.map(({ symbol, meaning, units, steps }, index) => (
          <div key={index} data-symbol={symbol}>
            <dt>
              <SymbolName symbol={symbol} />
            </dt>
            <dd>
              {meaning} {(!meaning || isShared(symbol)) && <small>({t('handIn.inSteps', { steps })})</small>}
            </dd>
            <dd>
              {units ? (
                <bdi dir="ltr">{units.join(', ') || '–'}</bdi>
              ) : (
                <small>{t('handIn.unitVaries')}</small>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
