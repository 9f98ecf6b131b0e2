import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { LANGUAGE_RULES } from '../core/quantity/languages';
import { useUnkept } from '../store/drafts';
import { useSettings } from '../store/settings';
import { createWriter } from '../text/writer';
import { Boundary } from '../ui/Boundary';
import { Lazy } from '../ui/schedule';
import { WriterContext } from '../ui/useWriter';
import { useDraftStorage } from './designs/useDraftStorage';
import { Header } from './Header';
import { useNavigation, type Showing } from './navigation';

const loadUnkeptWarning = (): Promise<typeof import('./designs/UnkeptWarning')> =>
  import('./designs/UnkeptWarning');

function UnkeptWork(): ReactNode {
  return useUnkept(({ unkept }) => unkept.length > 0) && <Lazy load={loadUnkeptWarning} props={{}} />;
}

function Shell({ route, page, language, failed }: Showing & { failed?: boolean }): ReactNode {
  const { latinDigits, units, theme } = useSettings();
  const writer = useMemo(
    () =>
      createWriter({
        notation: { language, latinDigits },
        units: units === 'auto' ? 'si' : units,
        texts: page.texts,
      }),
    [language, latinDigits, units, page],
  );
  const main = useRef<HTMLElement>(null);
  const lastPage = useRef(route.page);

  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = language;
    root.dir = LANGUAGE_RULES[language].direction;
  }, [language]);

  useLayoutEffect(() => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const follow = (): void => {
      document.documentElement.dataset.theme = theme === 'auto' && system.matches ? 'dark' : theme;
    };
    follow();
    system.addEventListener('change', follow);
    return () => system.removeEventListener('change', follow);
  }, [theme]);

  useLayoutEffect(() => {
    if (lastPage.current === route.page) return;
    lastPage.current = route.page;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [route.page]);

  useEffect(() => {
    document.title = [main.current?.querySelector('h1')?.textContent, 'Beltwright']
      .filter(Boolean)
      .join(' · ');
  }, [route, language]);

  return (
    <WriterContext value={writer}>
      <Header />
      <main ref={main} tabIndex={-1} data-page={route.page}>
        {failed && (
          <p className="notice" role="alert">
            {writer.t('page.loadFailed')}
          </p>
        )}
        <UnkeptWork />
        <Boundary key={route.page}>
          <page.Body route={route} />
        </Boundary>
      </main>
    </WriterContext>
  );
}

export function App(): ReactNode {
  const { showing, failed } = useNavigation();
  useDraftStorage();
  if (showing) return <Shell {...showing} failed={failed} />;
  // With no text loaded, the one way out is offered in every language.
  return failed && <button onClick={() => location.reload()}>Reload · Odśwież · بارگذاری دوباره</button>;
}
