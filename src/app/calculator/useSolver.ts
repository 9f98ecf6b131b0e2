import { useEffect, useMemo, useState } from 'react';
import { loadCalculator } from '../../core/registry';
import type { Calculator } from '../../core/worksheet/calculator';
import { loadTexts } from '../../text/i18n';
import { afterPaint, useBusy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { View, ViewFile } from '../../ui/view';

/** The page with its solver: `given`, or else one that is loaded, with its words, once the form is painted. */
export function useSolver(id: string, file: ViewFile, given?: Calculator): View | undefined {
  const [{ calculator, error }, setLoaded] = useState<{ calculator?: Calculator; error?: unknown }>({
    calculator: given,
  });
  const { notation, texts } = useWriter();
  useBusy(!calculator);
  useEffect(() => {
    if (calculator) return;
    return afterPaint(() =>
      Promise.all([loadCalculator(id), loadTexts(notation.language, texts)]).then(
        ([loaded]) => setLoaded({ calculator: loaded }),
        (failure: unknown) => setLoaded({ error: failure }),
      ),
    );
  }, [id, calculator, notation.language, texts]);
  const view = useMemo(() => calculator && { ...file, calculator }, [file, calculator]);
  if (error) throw error;
  return view;
}
