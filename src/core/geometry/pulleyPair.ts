import type text from '../../../locales/en/two-pulleys.json';
import { choice, quantity, withDefault, type Read } from '../design/fields';
import { q } from '../quantity/quantity';
import type { Results } from '../worksheet/calculator';
import type { Problem } from '../worksheet/findings';
import { LAYOUTS, loopAt, overlapProblem, touchingDistance, type Loop } from './twoPulleys';

declare module '../worksheet/message' {
  interface Texts {
    'two-pulleys': typeof text;
  }
}

const diameter = quantity('length', '1 mm', '20000 mm');

/** The inputs of a belt on two pulleys. Either pulley may be the larger. */
export const pairInputs = {
  driverDiameter: diameter,
  drivenDiameter: diameter,
  centreDistance: quantity('length', '1 mm', '100000 mm'),
  layout: withDefault(choice(LAYOUTS), 'open'),
};

export type Pair = Read<typeof pairInputs>;

export function loopOfPair({ driverDiameter, drivenDiameter, centreDistance, layout }: Pair): Loop | Problem {
  return (
    overlapProblem(centreDistance, touchingDistance(driverDiameter, drivenDiameter)) ??
    loopAt(driverDiameter, drivenDiameter, centreDistance, layout)
  );
}

export const loopResults = (loop: Loop): Results => ({
  length: q(loop.length, 'length', 'tape'),
  centreDistance: q(loop.centreDistance, 'length', 'tape'),
  span: q(loop.span, 'length', 'tape'),
  smallWrap: q(loop.smallWrap, 'angle'),
  largeWrap: q(loop.largeWrap, 'angle'),
});
