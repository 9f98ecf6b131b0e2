import type { ProblemKind, Topic } from './kind';
import { CHAINS } from './kinds/chains';
import { CONVEYORS } from './kinds/conveyors';
import { FLAT_BELTS } from './kinds/flatBelts';
import { FRICTION } from './kinds/friction';
import { LENGTH } from './kinds/length';
import { SPEEDS } from './kinds/speeds';
import { STEP_PULLEYS } from './kinds/stepPulleys';
import { V_BELTS } from './kinds/vBelts';

/** In the order of a course. No seed depends on the order. */
export const KINDS: ProblemKind[] = [
  ...LENGTH,
  ...SPEEDS,
  ...STEP_PULLEYS,
  ...FRICTION,
  ...FLAT_BELTS,
  ...V_BELTS,
  ...CHAINS,
  ...CONVEYORS,
];

export const TOPICS: Topic[] = [...new Set(KINDS.map(({ topic }) => topic))];

export const kindNamed = (id: string | undefined): ProblemKind | undefined =>
  KINDS.find((kind) => kind.id === id);

export const kindsOf = (topic: Topic): ProblemKind[] => KINDS.filter((kind) => kind.topic === topic);
