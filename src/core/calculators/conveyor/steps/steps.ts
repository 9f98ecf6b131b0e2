import type { Step } from '../../../worksheet/step';
import type { Solution } from '../solve';
import { accessorySteps } from './accessorySteps';
import { orderSteps, widthSteps } from './beltSteps';
import { frictionSteps } from './frictionSteps';
import { motionSteps, powerSteps } from './motionSteps';
import { idlerSteps, pulleySteps } from './partSteps';
import { routeSteps } from './routeSteps';
import { sizingSteps } from './sizingSteps';
import { tensionSteps } from './tensionSteps';

export const steps = (solution: Solution): Step[] =>
  [
    widthSteps,
    frictionSteps,
    accessorySteps,
    tensionSteps,
    powerSteps,
    sizingSteps,
    orderSteps,
    motionSteps,
    pulleySteps,
    idlerSteps,
    routeSteps,
  ].flatMap((part) => part(solution));
