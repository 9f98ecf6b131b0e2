import type common from '../../../locales/en/common.json';
import type { Amount, Quantity } from '../quantity/quantity';

/** The English locale files by name. Each feature adds its own with `declare module`. */
export interface Texts {
  common: typeof common;
}

type WithoutPlural<K> = K extends `${infer Base}_${'one' | 'other'}` ? Base : K;
type Paths<T> = T extends string
  ? never
  : { [K in keyof T & string]: T[K] extends string ? WithoutPlural<K> : `${K}.${Paths<T[K]>}` }[keyof T &
      string];

/** A key of any locale file. A page looks it up in its own file, then in those it shares, then in common. */
export type TextKey = Paths<Texts[keyof Texts]>;

/** The names under one heading of the locale files: `Under<'notes'>` is every note's code. */
export type Under<Heading extends string, K = TextKey> = K extends `${Heading}.${infer Name}` ? Name : never;

/** Text that has no language yet. */
export interface Message {
  key: TextKey;
  params?: Params;
  /** What a program gets in place of the words, when the message is a result. */
  id?: string;
}

/** A string is a name that no language changes, such as `SPZ 1700`. */
export type Value = Amount | string | Message | Value[];
export type Params = Record<string, Value>;

export const say = (key: TextKey, params?: Params): Message => ({ key, params });
export const term = (id: string, key: TextKey): Message => ({ key, id });
export const isQuantity = (value: Value): value is Quantity => typeof value === 'object' && 'si' in value;
export const isAmount = (value: Value | undefined): value is Amount =>
  value !== undefined && (typeof value === 'number' || isQuantity(value));
