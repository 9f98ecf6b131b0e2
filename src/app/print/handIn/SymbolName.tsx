import type { ReactNode } from 'react';

/** A symbol as a formula writes it, `F_c`, set in running text. */
export function SymbolName({ symbol }: { symbol: string }): ReactNode {
  const [base, ...index] = symbol.split('_');
  return (
    <bdi className="symbol-name" dir="ltr">
      <var>{base}</var>
      <sub>{index.join()}</sub>
    </bdi>
  );
}
