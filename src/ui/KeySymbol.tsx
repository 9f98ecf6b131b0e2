import { createContext, useContext, type ReactNode } from 'react';
import type { KeyKind } from '../core/courses/symbols';

/** Gives the symbol of an input or a result in the chosen course. Undefined with no course. */
export const SymbolsContext = createContext<((kind: KeyKind, key: string) => string | undefined) | undefined>(
  undefined,
);

/** Stands after a label, while a course is chosen. */
export function KeySymbol({ kind, name }: { kind: KeyKind; name: string }): ReactNode {
  const [base, ...index] = useContext(SymbolsContext)?.(kind, name)?.split('_') ?? [];
  return (
    base && (
      <bdi className="key-symbol" dir="ltr">
        <var>{base}</var>
        <sub>{index.join()}</sub>
      </bdi>
    )
  );
}
