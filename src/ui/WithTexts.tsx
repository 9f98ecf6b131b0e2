import { use, useMemo, type ReactNode } from 'react';
import type { Language } from '../core/quantity/languages';
import { hasTexts, loadTexts } from '../text/i18n';
import { createWriter } from '../text/writer';
import { Loadable, preload } from './schedule';
import { useWriter, WriterContext } from './useWriter';

interface Props {
  name: string;
  children: ReactNode;
}

const loaders: Record<string, () => Promise<void>> = {};

/** The same function each time, as `preload` needs. */
export const textsLoader = (language: Language, name: string): (() => Promise<void>) =>
  (loaders[`${language}/${name}`] ??= () => loadTexts(language, [name]));

function Texts({ name, children }: Props): ReactNode {
  const { notation, units, texts } = useWriter();
  const writer = useMemo(
    () => createWriter({ notation, units, texts: [...texts, name] }),
    [notation, units, texts, name],
  );
  // No hook may follow: React skips this `use` when it tries the component again.
  if (!hasTexts(notation.language, name)) use(preload(textsLoader(notation.language, name)));
  return <WriterContext value={writer}>{children}</WriterContext>;
}

/** Gives its children one more locale file, loaded on demand so that it stays out of the first download. */
export function WithTexts(props: Props): ReactNode {
  return (
    <Loadable>
      <Texts {...props} />
    </Loadable>
  );
}
