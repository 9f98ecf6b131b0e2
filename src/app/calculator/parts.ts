/** The parts of the calculator page that load after its form. */
import { useEffect, useState } from 'react';
import type { Language } from '../../core/quantity/languages';
import { preload, useBusy } from '../../ui/schedule';
import type { View } from '../../ui/view';
import { textsLoader } from '../../ui/WithTexts';

export const loadToolbar = (): Promise<typeof import('../designs/Toolbar')> => import('../designs/Toolbar');
export const loadNotices = (): Promise<typeof import('../designs/Notices')> => import('../designs/Notices');
export const loadOpenView = (): Promise<typeof import('./OpenView')> => import('./OpenView');
export const loadViews = (): Promise<typeof import('./views')> => import('./views');
export const loadPaper = (): Promise<typeof import('../print/Paper')> => import('../print/Paper');

const PAPER_TEXTS = ['paper', 'sources', 'qr'];
const loadFonts = (): Promise<unknown> => Promise.all([...document.fonts].map((font) => font.load()));

const preloadAll = (loads: ((() => Promise<unknown>) | undefined)[]): Promise<unknown> =>
  Promise.allSettled(loads.map((load) => load && preload(load)));

/**
 * Loads, without drawing it, all that paper needs: the browser's own Print cannot wait for a download.
 * Returns whether it has all arrived.
 */
export function usePaperLoaded(view: View, language: Language): boolean {
  const [loaded, setLoaded] = useState(false);
  useBusy(!loaded);
  useEffect(() => {
    const texts = PAPER_TEXTS.map((name) => textsLoader(language, name));
    void preloadAll([view.lead, view.figures, loadToolbar])
      .then(() =>
        preloadAll([
          loadViews,
          loadPaper,
          view.calculator.loadSteps,
          view.details,
          view.cover,
          loadFonts,
          ...texts,
        ]),
      )
      .then(() => setLoaded(true));
  }, [view, language]);
  return loaded;
}
