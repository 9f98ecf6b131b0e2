import { q, type Measure, type Quantity } from '../../quantity/quantity';
import type { Use } from '../../quantity/rounding';
import { term, type Message } from '../../worksheet/message';
import type { Method } from './inputs';
import type { LoadCase } from './loadCases';

export const tension = (si: number): Quantity => q(si, 'largeForce');

export const maybe = (si: number | undefined, as: Measure, use?: Use): Quantity | undefined =>
  si === undefined ? undefined : q(si, as, use);

export const caseName = ({ name }: Pick<LoadCase, 'name'>): Message => term(name, `cases.${name}`);

export const methodName = (method: Method): Message => term(method, `options.method.${method}`);
