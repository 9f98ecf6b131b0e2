import { roundUp } from '../../../quantity/compare';
import { arcFactor } from '../../../tables/inch-v-belts.json';
import { isProblem } from '../../../worksheet/findings';
import { inchBelt, inchSection } from '../../families/sections/inch';
import { completeDrive, hasTension } from '../../families/v-belt/drive';
import type { VBeltSolution } from '../../families/v-belt/solve';
import type { Inputs } from '../inputs';
import { lifeOf, tensionsOf, type Life, type Tensions } from './life';

/** What Shigley's method adds to a drive. Each part is left out where the inputs do not give it. */
export interface Analysis {
  tensions?: Tensions;
  life?: Life;
  /** Shigley, eq. 17-26: the belts' allowable power over the nominal power times the service factor. */
  safetyFactor?: number;
  /** The belts that this drive needs by the standard's ratings, where that is another number. */
  standardCount?: number;
}

function countByStandard({ method, job, drive }: VBeltSolution, inputs: Inputs): number | undefined {
  const { name } = drive.section;
  if (!drive.rating || !job.inputs.power || name === 'E') return undefined;
  const section = inchSection(name as 'A' | 'B' | 'C' | 'D', inputs.groove);
  if (!section) return undefined;
  const [small, large] = [section.pulley(drive.small.datum), section.pulley(drive.large.datum)];
  const arcCurve = { x: arcFactor.x, factor: method.arcCurve.factor };
  const belt = inchBelt(name, drive.belt.size);
  const other = completeDrive({ ...method, arcCurve }, job, { section, small, large, belt }, {});
  if (isProblem(other) || other.unrated) return undefined;
  const count = roundUp(other.beltsNeeded);
  return count === roundUp(drive.beltsNeeded) ? undefined : count;
}

export function analyse(solution: VBeltSolution, inputs: Inputs): Analysis {
  const { job, drive, fitting } = solution;
  if (!hasTension(job, drive)) return {};
  const tensions = tensionsOf(job.designPower, drive, fitting.beltMass);
  const allowed = drive.beltCount * drive.ratingPerBelt;
  return {
    tensions,
    life: lifeOf(tensions.tight, drive),
    safetyFactor: job.inputs.power && !drive.unrated ? allowed / (job.power * job.serviceFactor) : undefined,
    standardCount: countByStandard(solution, inputs),
  };
}
