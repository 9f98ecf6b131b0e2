import type text from '../../../../locales/en/belt-path.json';
import { LIMITS } from '../../design/design';
import { choice, count, list, optional, quantity, record, withDefault, type Read } from '../../design/fields';

declare module '../../worksheet/message' {
  interface Texts {
    'belt-path': typeof text;
  }
}

/** No centre lies further than this from an axis, m. */
export const FURTHEST = 100;

const coordinate = quantity('length', `-${FURTHEST} m`, `${FURTHEST} m`);

export const pulleyFields = {
  x: coordinate,
  y: coordinate,
  diameter: quantity('length', '1 mm', '20000 mm'),
  side: withDefault(choice(['inside', 'outside']), 'inside'),
  role: optional(choice(['loaded', 'idler'])),
};

export const inputs = {
  pulleys: list(record(pulleyFields), 2),
  driverSpeed: optional(quantity('rotation', '0.01 rpm', '100000 rpm')),
  driverSense: withDefault(choice(['clockwise', 'anticlockwise']), 'clockwise'),
  length: optional(quantity('length', '5 mm', '1000 m')),
  movedPulley: optional(count(1, LIMITS.rows)),
  moveDirection: optional(quantity('angle', '-360 deg', '360 deg')),
};

export type Inputs = Read<typeof inputs>;
export type Pulley = Read<typeof pulleyFields>;

/** Unless told otherwise, a pulley on the belt's back is an idler, and the first one drives. */
export const isIdler = ({ role, side }: Pulley, index: number): boolean =>
  role ? role === 'idler' : side === 'outside' && index > 0;
