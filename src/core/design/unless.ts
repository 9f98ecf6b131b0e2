import { isBlank } from './design';
import { optional, variant, type Field } from './fields';

/** Required, unless all the entries of one of these lists are given. */
export function unless<T>(field: Field<T>, ...lists: string[][]): Field<T | undefined> {
  const spared = optional(field);
  return variant((entries) =>
    lists.some((keys) => keys.every((key) => !isBlank(entries[key]))) ? spared : field,
  );
}
