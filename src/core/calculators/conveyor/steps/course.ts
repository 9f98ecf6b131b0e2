import { same } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { say, type Message, type Under } from '../../../worksheet/message';
import type { Solution } from '../solve';

type Remark = Under<'handbook'>;

/** Remarks on the handbook's method. The others are on the figures of its four problems. */
const ON_THE_METHOD: Remark[] = [
  'loadMass',
  'idlerResistance',
  'returnFriction',
  'skirts',
  'plough',
  'takeUpWeight',
  'coasting',
];

function isHandbookProblem({ conveyor: { inputs, profile, beltMass } }: Solution): boolean {
  return (
    same(profile.length, 650) &&
    profile.steepestSlope === 0 &&
    same(inputs.capacity, toSi(3400, 't/h')) &&
    same(inputs.beltSpeed, 2.5) &&
    same(inputs.beltWidth, 1) &&
    same(beltMass, 11.5)
  );
}

/** What the handbook prints instead, for those who work by its method. */
export function courseNote(solution: Solution, remark: Remark): Message | undefined {
  const applies = ON_THE_METHOD.includes(remark) || isHandbookProblem(solution);
  return solution.conveyor.inputs.method === 'cema-classic' && applies
    ? say(`handbook.${remark}`)
    : undefined;
}
