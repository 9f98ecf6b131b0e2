import type { Calculator, Composite } from './worksheet/calculator';

export interface Listing {
  id: string;
  /** The heading that it stands under on the home page. */
  group: 'drives' | 'workshop' | 'handling';
  /** Locale files that it uses besides its own and common. */
  shares?: string[];
  /** Some course covers it, so its page keeps room for the choice of course. */
  taught?: true;
}

export const REGISTRY: Listing[] = [
  { id: 'compare-drives', group: 'drives', shares: ['duty'] },
  { id: 'metric-v-belt', group: 'drives', shares: ['v-belt', 'duty'], taught: true },
  { id: 'inch-v-belt', group: 'drives', shares: ['v-belt', 'duty'], taught: true },
  { id: 'ribbed-belt', group: 'drives', shares: ['duty', 'two-pulleys'] },
  { id: 'flat-belt', group: 'drives', shares: ['two-pulleys', 'duty'], taught: true },
  { id: 'timing-belt', group: 'drives', shares: ['duty'] },
  { id: 'roller-chain', group: 'drives', shares: ['duty'], taught: true },
  { id: 'replace-belt', group: 'workshop', shares: ['markings'] },
  { id: 'belt-length', group: 'workshop', shares: ['markings', 'two-pulleys'], taught: true },
  { id: 'speed-train', group: 'workshop', taught: true },
  { id: 'step-pulleys', group: 'workshop', taught: true },
  { id: 'belt-tension', group: 'workshop', shares: ['two-pulleys'], taught: true },
  { id: 'belt-path', group: 'workshop' },
  { id: 'conveyor', group: 'handling', shares: ['handling'], taught: true },
  { id: 'bucket-elevator', group: 'handling', shares: ['handling'], taught: true },
];

const modules = import.meta.glob<Calculator | Composite>('./calculators/*/index.ts', { import: 'default' });

export const listingOf = (id: string): Listing | undefined => REGISTRY.find((listing) => listing.id === id);

/** The locale files of a calculator, in the order that a key is looked for. */
export const textsOf = (id: string): string[] => [id, ...(listingOf(id)?.shares ?? [])];

export async function loadCalculator(id: string): Promise<Calculator> {
  const load = modules[`./calculators/${id}/index.ts`];
  if (!load) throw new RangeError(`No calculator is called ${id}`);
  const loaded = await load();
  if (!('uses' in loaded)) return loaded;
  const others = await Promise.all(
    loaded.uses.map(async (used) => [used, await loadCalculator(used)] as const),
  );
  return loaded.define(Object.fromEntries(others));
}
