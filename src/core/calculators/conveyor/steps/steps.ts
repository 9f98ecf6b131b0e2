import type { Step } from '../../../worksheet/step';
import type { Solution } from '../solve';
import { accessorySteps } from './accessorySteps';
import { frictionSteps } from './frictionSteps';
import { motionSteps, powerSteps } from './motionSteps';
import { sizingSteps } from './sizingSteps';
import { tensionSteps } from './tensionSteps';

export const steps = (solution: Solution): Step[] =>
  [frictionSteps, accessorySteps, tensionSteps, powerSteps, sizingSteps, motionSteps].flatMap((part) =>
    part(solution),
  );
