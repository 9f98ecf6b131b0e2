import type { ProblemKind } from '../../core/practice/kind';
import { loadKind, type LoadedKind } from '../../core/practice/load';

const loaders = new Map<string, () => Promise<LoadedKind[]>>();

/** The same function each time for the same kinds and course, as `useLoaded` needs. */
export function kindsLoader(kinds: ProblemKind[], course?: string): () => Promise<LoadedKind[]> {
  const key = JSON.stringify([kinds.map(({ id }) => id), course]);
  const load = loaders.get(key) ?? (() => Promise.all(kinds.map((kind) => loadKind(kind, course))));
  loaders.set(key, load);
  return load;
}
