import { isWhole } from '../../../quantity/compare';
import { q, type Measure } from '../../../quantity/quantity';
import { fromSi } from '../../../quantity/units';
import { say, type Message } from '../../../worksheet/message';
import type { Drive } from './drive';
import type { Pulley } from './method';
import type { VBeltSolution } from './solve';

/** The drive that is bought and fitted. */
export const orderedDrive = ({ drive, rounded }: VBeltSolution): Drive => rounded ?? drive;

const beltsOf = ({ beltCount, belt }: Drive): Message =>
  say('answer.belts', { number: beltCount, belt: belt.name });

/** Catalogue sizes keep the catalogue's unit in every unit system: no shop sells a 112 mm pulley as 4.41 in. */
function measureOf(pulleys: Pulley[], unit: 'mm' | 'in'): Measure {
  const listed = pulleys.every(({ datum }) => isWhole(fromSi(datum, unit) * (unit === 'in' ? 100 : 1)));
  return listed ? unit : 'length';
}

export function answerOf(solution: VBeltSolution, unit: 'mm' | 'in'): Message[] {
  const drive = orderedDrive(solution);
  const [driver, driven] = solution.job.speedUp ? [drive.large, drive.small] : [drive.small, drive.large];
  const measure = measureOf([driver, driven], unit);
  const maker = drive.rating && drive.section.maker;
  return [
    beltsOf(drive),
    say('answer.pulleys', { driver: q(driver.datum, measure), driven: q(driven.datum, measure) }),
    say('answer.centres', { distance: q(drive.loop.centreDistance, 'length', 'tape') }),
    ...(maker ? [say('answer.maker', { maker })] : []),
  ];
}

export function partsOf(solution: VBeltSolution, unit: 'mm' | 'in', flatLarge?: boolean): Message[] {
  const { job, rounded } = solution;
  const drive = orderedDrive(solution);
  const pulleyLine = (pulley: Pulley, onDriver: boolean, flat?: boolean): Message =>
    say(flat ? 'parts.flatPulley' : 'parts.pulley', {
      shaft: say(onDriver ? 'parts.driver' : 'parts.driven'),
      section: drive.section.profile,
      kind: say(drive.section.byOutside ? 'parts.outside' : 'parts.datum'),
      diameter: q(pulley.datum, measureOf([pulley], unit)),
      count: drive.beltCount,
      angle: q(pulley.groove.angle, 'angle'),
      width: q(drive.faceWidth, 'length'),
    });
  const large = pulleyLine(drive.large, job.speedUp, flatLarge);
  const belts =
    drive.beltCount > 1
      ? say('parts.belts', { belts: beltsOf(drive) })
      : say('parts.belt', { belt: drive.belt.name });
  const { maker } = drive.section;
  return [
    !drive.rating
      ? belts
      : maker
        ? say('parts.byMaker', { belts, maker })
        : say('parts.byStandard', { belts }),
    pulleyLine(drive.small, !job.speedUp),
    rounded ? say('parts.rounded', { pulley: large, speed: q(rounded.drivenSpeed, 'rotation') }) : large,
  ];
}
