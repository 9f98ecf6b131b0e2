import { useState, type ReactNode } from 'react';
import { MATERIAL_NAMES, type MaterialName } from '../../core/calculators/families/handling/materialNames';
import { controlId, type ControlProps } from '../../ui/form/control';
import { ValueControl } from '../../ui/form/ValueControl';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';

/** Case, accents, half-spaces and an Arabic keyboard's letters make no difference to a search. */
const plain = (words: string): string =>
  words
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}\u200c]/gu, '')
    .replaceAll('ł', 'l')
    .replaceAll('ي', 'ی')
    .replaceAll('ك', 'ک');

const loadFacts = (): Promise<typeof import('./MaterialFacts')> => import('./MaterialFacts');

/** The list of materials, with a search that offers its matches as buttons. Enter takes the first. */
export function MaterialControl(props: ControlProps): ReactNode {
  const { t } = useWriter();
  const [query, setQuery] = useState('');
  const words = plain(query)
    .split(/[\s,،]+/)
    .filter(Boolean);
  const labelOf = (name: MaterialName): string => t(`options.material.${name}`);
  const place = (name: MaterialName): number => plain(labelOf(name)).indexOf(words[0] ?? '');
  const matches = (words.length > 0 ? MATERIAL_NAMES : [])
    .filter((name) => words.every((word) => plain(labelOf(name)).includes(word)))
    .sort((a, b) => place(a) - place(b));
  function pick(name: MaterialName | undefined): void {
    if (!name) return;
    props.onChange(name);
    setQuery('');
    document.getElementById(controlId(props.name))?.focus();
  }
  const chosen = MATERIAL_NAMES.find((name) => name === props.value);

  return (
    <>
      <ValueControl {...props} />
      <input
        type="search"
        name={`${props.name}-search`}
        aria-label={t('materials.search')}
        placeholder={t('materials.search')}
        autoComplete="off"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          pick(matches[0]);
        }}
      />
      <div className="chips material-matches" aria-live="polite">
        {matches.map((name) => (
          <button key={name} type="button" onClick={() => pick(name)}>
            {labelOf(name)}
          </button>
        ))}
        {words.length > 0 && matches.length === 0 && <p className="help">{t('materials.none')}</p>}
      </div>
      {chosen && <Lazy load={loadFacts} props={{ name: chosen }} />}
    </>
  );
}
