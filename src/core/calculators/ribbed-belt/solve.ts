import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { serviceOf, type Service } from '../families/duty/service';
import { completeDrive, forcesOf, type Drive, type Forces, type Job } from './drive';
import type { Inputs, Overrides } from './inputs';
import { pickLayout } from './pick';

/** What follows from the number of ribs, in SI. */
export interface Belt {
  width: number;
  faceWidth: number;
  mass: number;
  setting?: { staticTension: number; spanFrequency: number };
}

export interface Solution extends Job, Drive {
  overrides: Overrides;
  service: Service;
  forces?: Forces;
  belt?: Belt;
}

/** The first input without which nothing can be picked. */
function missingInput(inputs: Inputs): Problem | undefined {
  const { section, driverDiameter, drivenDiameter, driverSpeed, drivenSpeed, power } = inputs;
  const pulley = driverDiameter ? 'drivenDiameter' : 'driverDiameter';
  const bothPulleys = driverDiameter && drivenDiameter;
  if (!bothPulleys) {
    if (section === 'PH') return invalid(pulley, 'problems.noStandardPulleys');
    if (!drivenSpeed) return invalid(driverSpeed ? 'drivenSpeed' : pulley, 'prompts.pulleysOrSpeeds');
  }
  const picks = !section || !(driverDiameter || drivenDiameter);
  if (picks && !power) return invalid('power', 'problems.neededToPick');
  if ((picks || !bothPulleys) && !driverSpeed) return invalid('driverSpeed', 'problems.neededToPick');
  return inputs.centreDistance || inputs.length
    ? undefined
    : invalid('centreDistance', 'problems.distanceOrLength');
}

function beltOf({ section, loop, speeds }: Drive, ribs: number, forces: Forces | undefined): Belt {
  const mass = ribs * section.ribMass;
  const sizes = {
    mass,
    width: ribs * section.ribPitch,
    faceWidth: (ribs - 1) * section.ribPitch + 2 * section.edge,
  };
  if (!forces || !speeds) return sizes;
  // The centrifugal tension is added, since a belt on fixed centres loses that much grip once it runs.
  const staticTension = (forces.tight + forces.slack) / 2 + mass * speeds.belt ** 2;
  return {
    ...sizes,
    setting: { staticTension, spanFrequency: Math.sqrt(staticTension / mass) / (2 * loop.span) },
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const missing = missingInput(inputs);
  if (missing) return missing;
  const service = serviceOf('ribbed', inputs, inputs.power);
  const job = { inputs, designPower: inputs.power && inputs.power * service.factor };
  // The user's rating belongs to the drive in view, so the pick goes by the tables.
  const layout = pickLayout(job);
  if (isProblem(layout)) return layout;
  const drive = completeDrive(job, layout, overrides);
  const { ribs } = drive;
  const forces = forcesOf(job, drive);
  return {
    ...job,
    ...drive,
    overrides,
    service,
    forces,
    belt: ribs ? beltOf(drive, ribs, forces) : undefined,
  };
}
