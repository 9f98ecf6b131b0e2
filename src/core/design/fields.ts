import type { Measure } from '../quantity/quantity';
import type { Unit } from '../quantity/units';

/** A limit as a design file would write it. */
type Limit = `${number} ${Unit}`;

export interface QuantityShape {
  type: 'quantity';
  measure: Measure;
  min: Limit;
  max: Limit;
  /** Shares only: a file may also give a plain number, 0.9 for 90 %. */
  bare?: boolean;
}

export interface NumberShape {
  type: 'number';
  min: number;
  max: number;
  whole: boolean;
  /** It may be typed as 3:1, and a slash in it is never taken for a decimal mark unasked. */
  ratio?: boolean;
}

export interface ChoiceShape {
  type: 'choice';
  options: readonly string[];
  /** The options are trade names, shown as they are. Otherwise the text `options.<key>.<option>` names them. */
  literal: boolean;
  /** Other names that a file may use for an option. */
  aliases?: Record<string, string>;
}

export type Shape =
  | QuantityShape
  | NumberShape
  | ChoiceShape
  | { type: 'flag' }
  | { type: 'text' }
  | { type: 'list'; item: Field; least: number }
  | { type: 'record'; fields: Schema }
  | { type: 'variant'; choose: (siblings: Record<string, unknown>) => Field };

/** One input: how it is read, checked and offered in a form. T is its value once read, in SI. */
export type Field<T = unknown> = Shape & {
  optional?: boolean;
  /** The default, as a design file would write it. */
  fallback?: unknown;
  /** Carries the type only. */
  read?: T;
};

export type Schema = Record<string, Field>;
export type Read<S extends Schema> = { [K in keyof S]: S[K] extends Field<infer T> ? T : never };

export const quantity = (measure: Measure, min: Limit, max: Limit): Field<number> => ({
  type: 'quantity',
  measure,
  min,
  max,
});
/** A percentage that a file may also give as a plain number. Not for a slip, where 0.5 could mean either. */
export const fraction = (min: Limit, max: Limit): Field<number> => ({
  type: 'quantity',
  measure: 'share',
  min,
  max,
  bare: true,
});
export const number = (min: number, max: number): Field<number> => ({
  type: 'number',
  min,
  max,
  whole: false,
});
export const ratio = (min: number, max: number): Field<number> => ({
  type: 'number',
  min,
  max,
  whole: false,
  ratio: true,
});
export const count = (min: number, max: number): Field<number> => ({ type: 'number', min, max, whole: true });
export const flag = (): Field<boolean> => ({ type: 'flag' });
export const text = (): Field<string> => ({ type: 'text' });

export const choice = <const T extends string>(options: readonly T[]): Field<T> => ({
  type: 'choice',
  options,
  literal: false,
});
export const names = <const T extends string>(
  options: readonly T[],
  aliases?: Record<string, T>,
): Field<T> => ({ type: 'choice', options, literal: true, aliases });

export const list = <T>(item: Field<T>, least = 1): Field<T[]> => ({ type: 'list', item, least });
export const record = <S extends Schema>(fields: S): Field<Read<S>> => ({ type: 'record', fields });
/** A field whose kind depends on the entries beside it, which `choose` gets as the file holds them. */
export const variant = <T>(choose: (siblings: Record<string, unknown>) => Field<T>): Field<T> => ({
  type: 'variant',
  choose,
});

export const optional = <T>(field: Field<T>): Field<T | undefined> => ({ ...field, optional: true });
export const withDefault = <T>(field: Field<T>, fallback: unknown): Field<T> => ({ ...field, fallback });

export const resolve = (field: Field, siblings: Record<string, unknown>): Field =>
  field.type === 'variant' ? field.choose(siblings) : field;
