import type text from '../../../../locales/en/speed-train.json';
import {
  choice,
  count,
  fraction,
  list,
  optional,
  quantity,
  ratio,
  record,
  variant,
  withDefault,
  type Read,
} from '../../design/fields';
import { readChoice } from '../../design/readEntry';

declare module '../../worksheet/message' {
  interface Texts {
    'speed-train': typeof text;
  }
}

const KINDS = ['belt', 'crossed-belt', 'gear', 'chain'] as const;
export type Kind = (typeof KINDS)[number];

/** A stage's kind from its entry in a file, which may be missing or wrong. */
export function kindOf(entry: unknown): Kind {
  const read = readChoice(entry, { type: 'choice', options: KINDS, literal: false });
  return 'value' in read ? (read.value as Kind) : 'belt';
}

export const hasTeeth = (kind: Kind): boolean => kind === 'gear' || kind === 'chain';

/** The least and greatest size, typed or solved: tooth counts, and diameters in metres. */
export const SIZES = { teeth: [1, 10_000], diameter: [0.001, 20] } as const;

const teeth = optional(count(...SIZES.teeth));
const diameter = optional(quantity('length', `${SIZES.diameter[0]} m`, `${SIZES.diameter[1]} m`));
const size = variant(({ kind }) => (hasTeeth(kindOf(kind)) ? teeth : diameter));
const speed = optional(quantity('rotation', '0.000001 rpm', '1000000 rpm'));

export const inputs = {
  inputSpeed: speed,
  outputSpeed: speed,
  stages: optional(
    list(
      record({
        kind: withDefault(choice(KINDS), 'belt'),
        driver: size,
        driven: size,
        ratio: optional(ratio(0.001, 1000)),
        slip: withDefault(quantity('share', '0 %', '50 %'), '0 %'),
        thickness: optional(quantity('length', '0 mm', '200 mm')),
        pitchOffset: optional(quantity('length', '0 mm', '100 mm')),
        idlers: withDefault(count(0, 10), 0),
        efficiency: optional(fraction('1 %', '100 %')),
      }),
    ),
  ),
  power: optional(quantity('power', '0.001 W', '100000 kW')),
};

export type Inputs = Read<typeof inputs>;
export type StageInputs = NonNullable<Inputs['stages']>[number];
