import type { ComponentType } from 'react';
import { create } from 'zustand';
import { isLanguage, type Language } from '../core/quantity/notation';
import { listingOf, loadCalculator, textsOf } from '../core/registry';
import { changeSettings, useSettings } from '../store/settings';
import { loadTexts } from '../text/i18n';
import type { ViewFile } from '../ui/view';
import { currentRoute, type Route } from './route';
import { acceptDrops } from './share/acceptDrops';
import { leavePage } from './share/intake';
import { openLink, watchLink } from './share/openLink';

/** A page other than a calculator is the default export of `pages/<name>/page.tsx`, at `#/<name>`. */
export interface Page {
  /** Its locale files, besides common. */
  texts: string[];
  Body: ComponentType<{ route: Route }>;
}

/** What is on screen. It changes only once the page's code and text have arrived, so nothing flashes. */
export interface Showing {
  route: Route;
  page: Page;
  language: Language;
}

export const useNavigation = create<{ showing?: Showing; failed?: boolean }>(() => ({}));

const views = import.meta.glob<ViewFile>('../features/*/view.{ts,tsx}', { import: 'default' });
const pages = import.meta.glob<Page>('./pages/*/page.tsx', { import: 'default' });

async function loadPage(route: Route, language: Language): Promise<Page> {
  if (listingOf(route.page)) {
    // On a cold start the form comes first. Later there is a page to look at, so the next one arrives whole.
    const cold = !useNavigation.getState().showing;
    const folder = `../features/${route.page}`;
    const loadView = (views[`${folder}/view.ts`] ?? views[`${folder}/view.tsx`]) as () => Promise<ViewFile>;
    const [{ loadCalculatorPage }, view, solver] = await Promise.all([
      import('./calculator/loadCalculatorPage'),
      loadView(),
      cold ? undefined : loadCalculator(route.page),
      loadTexts(language, textsOf(route.page), cold),
    ]);
    return loadCalculatorPage(route.page, view, solver);
  }
  const load = (pages[`./pages/${route.page}/page.tsx`] ??
    pages['./pages/home/page.tsx']) as () => Promise<Page>;
  const [page] = await Promise.all([load(), loadTexts(language, [])]);
  await loadTexts(language, page.texts);
  return page;
}

let latest = 0;

async function show(): Promise<void> {
  const turn = ++latest;
  const route = currentRoute();
  const { language } = useSettings.getState();
  try {
    const page = await loadPage(route, language);
    if (turn === latest) useNavigation.setState({ showing: { route, page, language }, failed: false });
  } catch (error) {
    console.error(error);
    if (turn === latest) useNavigation.setState({ failed: true });
  }
}

function follow(): void {
  leavePage();
  openLink();
  const language = currentRoute().params.get('lang')?.toLowerCase();
  if (isLanguage(language) && language !== useSettings.getState().language) changeSettings({ language });
  else void show();
}

export function startNavigation(): void {
  useSettings.subscribe((now, before) => now.language !== before.language && void show());
  addEventListener('hashchange', follow);
  watchLink();
  acceptDrops();
  follow();
}
