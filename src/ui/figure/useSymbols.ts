import { useContext } from 'react';
import type { KeyKind } from '../../core/courses/symbols';
import { SymbolsContext } from '../KeySymbol';
import { PaperOnly } from '../paperOnly';

export interface DrawnSymbols {
  inCourse: boolean;
  /** Symbols are wanted, and paper has room for more of them than a phone. */
  onPaper: boolean;
  /** `A = 526 mm`, for a `Label`, which lowers the subscript. Undefined with no course, or no symbol. */
  equation(kind: KeyKind, key: string, value: string): string | undefined;
  /** The same for a result, or else the `bare` value. */
  named(key: string, value: string, bare?: string): string;
  /** A result's symbol alone, for a `Label`. */
  symbol(key: string): string | undefined;
  /** A result's symbol for plain text, such as a legend, with its subscript on the line. */
  plain(key: string): string | undefined;
}

/** The chosen course's symbols, for drawings and charts. */
export function useSymbols(): DrawnSymbols {
  const symbolOf = useContext(SymbolsContext);
  function equation(kind: KeyKind, key: string, value: string): string | undefined {
    const symbol = symbolOf?.(kind, key);
    return symbol && `${symbol} = ${value}`;
  }
  return {
    inCourse: !!symbolOf,
    onPaper: useContext(PaperOnly) && !!symbolOf,
    equation,
    named: (key, value, bare = value) => equation('result', key, value) ?? bare,
    symbol: (key) => symbolOf?.('result', key),
    plain: (key) => symbolOf?.('result', key)?.replaceAll('_', ''),
  };
}
