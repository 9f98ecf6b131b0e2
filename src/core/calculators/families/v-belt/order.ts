import { isWhole } from '../../../quantity/compare';
import { q, type Measure } from '../../../quantity/quantity';
import { fromSi } from '../../../quantity/units';
import { say, type Message, type Value } from '../../../worksheet/message';
import { hasCount, stockPulleyOf, type Drive } from './drive';
import type { Pulley, StockPulley } from './method';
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

export function answerOf(solution: VBeltSolution, unit: 'mm' | 'in'): Value[] {
  const { job } = solution;
  const drive = orderedDrive(solution);
  const [driver, driven] = job.speedUp ? [drive.large, drive.small] : [drive.small, drive.large];
  const measure = measureOf([driver, driven], unit);
  const { maker, textbook } = drive.section;
  return [
    hasCount(job, drive) ? beltsOf(drive) : drive.belt.name,
    say('answer.pulleys', { driver: q(driver.datum, measure), driven: q(driven.datum, measure) }),
    say('answer.centres', { distance: q(drive.loop.centreDistance, 'length', 'tape') }),
    ...(job.inputs.power || drive.unrated ? [] : [say('answer.capacity', { power: q(job.power, 'power') })]),
    ...(job.inputs.drivenSpeed ? [] : [say('answer.speed', { speed: q(drive.drivenSpeed, 'rotation') })]),
    ...(drive.rating && maker ? [say('answer.maker', { maker })] : []),
    ...(drive.rating && textbook ? [say('answer.textbook', { textbook })] : []),
  ];
}

function withBush(pulley: Message, stock: StockPulley | undefined, shaft: number | undefined): Message {
  if (!stock) return say('parts.noStock', { pulley });
  const params = { pulley, bush: stock.bush, least: q(stock.bores[0], 'mm'), most: q(stock.bores[1], 'mm') };
  if (shaft === undefined) return say('parts.bush', params);
  const bore = q(shaft, isWhole(fromSi(shaft, 'mm')) ? 'mm' : 'length');
  return say(stock.fits ? 'parts.bushBored' : 'parts.bushMisfit', { ...params, bore });
}

function pulleyLine(
  solution: VBeltSolution,
  side: 'small' | 'large',
  unit: 'mm' | 'in',
  flat?: boolean,
): Message {
  const { job } = solution;
  const drive = orderedDrive(solution);
  const { section, [side]: pulley } = drive;
  const onDriver = (side === 'large') === job.speedUp;
  const shaft = onDriver ? job.inputs.driverShaft : job.inputs.drivenShaft;
  const stock = stockPulleyOf(job, drive, side);
  // Sheaves for 3V to 8V are sold by outside diameter, even where a textbook works on their pitch line.
  const byOutside = section.table === 'narrow-inch-v-belts';
  const size = byOutside ? pulley.outside : pulley.datum;
  const params = {
    shaft: say(onDriver ? 'parts.driver' : 'parts.driven'),
    section: section.profile,
    kind: say(byOutside ? 'parts.outside' : 'parts.datum'),
    diameter: q(size, measureOf([pulley], unit)),
    angle: q(pulley.groove.angle, 'angle'),
    width: q(drive.faceWidth, 'length'),
  };
  if (!hasCount(job, drive)) return say('parts.uncounted', params);
  const line = say(flat ? 'parts.flatPulley' : 'parts.pulley', {
    ...params,
    count: stock?.fits ? stock.grooves : drive.beltCount,
  });
  if (section.stockPulley) return withBush(line, stock, shaft);
  return shaft === undefined ? line : say('parts.bored', { pulley: line, bore: q(shaft, 'length') });
}

export function partsOf(solution: VBeltSolution, unit: 'mm' | 'in', flatLarge?: boolean): Message[] {
  const { rounded } = solution;
  const drive = orderedDrive(solution);
  const { maker, textbook } = drive.section;
  const belts =
    drive.beltCount > 1
      ? say('parts.belts', { belts: beltsOf(drive) })
      : say('parts.belt', { belt: drive.belt.name });
  const anyMake = textbook
    ? say('parts.byTextbook', { belts, textbook })
    : say('parts.byStandard', { belts });
  const rated = maker ? say('parts.byMaker', { belts, maker }) : anyMake;
  const large = pulleyLine(solution, 'large', unit, flatLarge);
  return [
    drive.rating ? rated : belts,
    pulleyLine(solution, 'small', unit),
    rounded ? say('parts.rounded', { pulley: large, speed: q(rounded.drivenSpeed, 'rotation') }) : large,
  ];
}
