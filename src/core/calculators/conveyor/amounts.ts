import { q, type Measure, type Quantity } from '../../quantity/quantity';
import { term, type Message } from '../../worksheet/message';
import type { Method } from './inputs';
import type { LoadCase } from './loadCases';

export const tension = (si: number): Quantity => q(si, 'largeForce');

export const maybe = (si: number | undefined, as: Measure): Quantity | undefined =>
  si === undefined ? undefined : q(si, as);

export const caseName = ({ name }: Pick<LoadCase, 'name'>): Message => term(name, `cases.${name}`);

export const methodName = (method: Method): Message => term(method, `options.method.${method}`);
