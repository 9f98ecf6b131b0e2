/** A name or notes typed for a saved design and not yet saved, kept for the next time that it is renamed. */
import { isRecord } from '../core/design/design';
import type { Caption } from './savedRecord';
import { readStored, removeStored, writeStored } from './storage';

const keyOf = (id: string): string => `beltwright.caption.${id}`;

/** For when the device's storage is full or blocked. */
const inMemory = new Map<string, Caption>();

export function typedCaption(id: string): Caption {
  const stored = inMemory.get(id) ?? readStored('localStorage', keyOf(id));
  const { name, notes } = isRecord(stored) ? stored : {};
  return { ...(typeof name === 'string' && { name }), ...(typeof notes === 'string' && { notes }) };
}

export function keepCaption(id: string, caption: Caption): void {
  if (writeStored('localStorage', keyOf(id), caption)) inMemory.delete(id);
  else inMemory.set(id, caption);
}

export function forgetCaption(id: string): void {
  inMemory.delete(id);
  removeStored('localStorage', keyOf(id));
}
