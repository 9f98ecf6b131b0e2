import { useContext } from 'react';
import type { KeyKind } from '../../core/courses/symbols';
import { SymbolsContext } from '../KeySymbol';

export interface DrawnSymbols {
  inCourse: boolean;
  /** `A = 526 mm`, for a `Label`, which lowers the subscript. Undefined with no course, or no symbol. */
  equation(kind: KeyKind, key: string, value: string): string | undefined;
  /** A result's symbol for plain text, such as a legend, with its subscript on the line. */
  plain(key: string): string | undefined;
}

/** The chosen course's symbols, for drawings and charts. */
export function useSymbols(): DrawnSymbols {
  const symbolOf = useContext(SymbolsContext);
  return {
    inCourse: !!symbolOf,
    equation(kind, key, value) {
      const symbol = symbolOf?.(kind, key);
      return symbol && `${symbol} = ${value}`;
    },
    plain: (key) => symbolOf?.('result', key)?.replaceAll('_', ''),
  };
}
