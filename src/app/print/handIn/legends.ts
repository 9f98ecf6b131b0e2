import type { SymbolSource } from '../../../core/courses/symbols';
import type { Legend } from '../../../core/worksheet/legend';

const legends = import.meta.glob<Legend>('../../../core/calculators/*/legend.ts', {
  import: 'default',
  eager: true,
});

export function legendOf({ calculator, solution }: SymbolSource): Legend {
  const legend = legends[`../../../core/calculators/${calculator}/legend.ts`];
  if (!legend) throw new RangeError(`The calculator ${calculator} has no legend.ts`);
  return legend.instead?.(solution as never) ?? legend;
}
