import type { Entries } from '../../design/design';
import { isWhole } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { say, term, type Message, type TextKey } from '../../worksheet/message';
import { known } from '../families/duty/optional';
import { serviceAssumptions, serviceDefaults } from '../families/duty/service';
import { isBreakingLoadEstimated, type Chain } from './chains';
import { wearOf, type Drive } from './drive';
import { checksOf, notesOf, uncheckedOf } from './findings';
import { rimOf, SHAFT_FACTORS, SLACK_SHARE } from './fitting';
import { bySize, type Sprocket } from './layout';
import { lubricationOf } from './limits';
import type { Solution } from './solve';

const machined = (si: number | undefined): Quantity | undefined => known(si, 'length', 'machined');
const centres = (si: number): Quantity => q(si, 'length', 'toothedCentres');

/** A pitch in inches keeps every digit in either unit. The few in whole millimetres have no exact inch size. */
const pitchOf = ({ pitch }: Chain): Quantity =>
  q(pitch, 'length', isWhole(fromSi(pitch, 'mm')) ? 'machined' : 'exact');

/** As a chain is ordered: 12B-2 has two strands. A chain known only by its pitch has no such name. */
export const designationOf = ({ chain, strands }: Drive): string =>
  chain.breakingLoad || strands > 1 ? `${chain.name}-${strands}` : chain.name;

function loadGroups(drive: Drive): ResultGroup[] {
  const { load, speeds, service, designPower, ratedPower } = drive;
  const wear = wearOf(drive);
  const method = speeds && lubricationOf(drive.chain.pitch, speeds.chain).method;
  const [leastShaftLoad, shaftLoad] = SHAFT_FACTORS.map(
    (factor) => load && q(factor * service.factor * load.pull, 'force'),
  );
  return [
    {
      title: 'groups.load',
      results: {
        serviceFactor: designPower && service.factor,
        designPower: known(designPower, 'power'),
        ratingPerStrand: known(drive.ratingPerStrand, 'power'),
        strandFactor: ratedPower && drive.strandFactor,
        ratedPower: known(ratedPower, 'power'),
        pull: known(load?.pull, 'force'),
        breakingLoad: known(drive.breakingLoad, 'force'),
        safetyFactor: load?.safetyFactor,
        dynamicSafetyFactor: load?.dynamicSafetyFactor,
        leastSafetyFactor: load?.leastSafetyFactor,
        gallingSpeed: known(load?.galling?.speed, 'rotation'),
        jointPressure: known(wear?.pressure, 'stress'),
        allowablePressure: known(wear?.allowable, 'stress'),
      },
    },
    {
      title: 'groups.fitting',
      results: {
        slackCentreDistance: centres(SLACK_SHARE * drive.layout.centreDistance),
        lubrication: method && term(method, `lubrication.${method}`),
        shaftLoad,
        leastShaftLoad,
      },
    },
  ];
}

function toothFormGroup(drive: Drive): ResultGroup {
  const [small, large] = bySize(drive.layout).map(({ form }) => form);
  const rim = rimOf(drive);
  return {
    title: 'groups.toothForm',
    results: {
      seatingRadius: machined(small?.seatingRadius),
      drawnTipDiameter: machined(small?.tipDiameter),
      rootDiameter: machined(small?.rootDiameter),
      flankRadius: machined(small?.flankRadius),
      seatingAngle: known(small?.seatingAngle, 'angle', 'exact'),
      largeDrawnTipDiameter: machined(large?.tipDiameter),
      largeRootDiameter: machined(large?.rootDiameter),
      largeFlankRadius: machined(large?.flankRadius),
      largeSeatingAngle: known(large?.seatingAngle, 'angle', 'exact'),
      toothWidth: machined(rim?.toothWidth),
      widthOverTeeth: machined(rim?.widthOverTeeth),
      sideRelief: machined(rim?.sideRelief),
      sideRadius: machined(rim?.sideRadius),
    },
  };
}

function groupsOf(drive: Drive): ResultGroup[] {
  const { chain, layout, speeds } = drive;
  const { driver, driven } = layout;
  const groups: ResultGroup[] = [
    {
      title: 'groups.chain',
      results: {
        chain: chain.name,
        otherName: chain.otherName,
        strands: drive.strands,
        pitch: pitchOf(chain),
        linksNeeded: layout.wanted?.linksNeeded,
        links: layout.links,
        length: q(layout.links * chain.pitch, 'length'),
        centreDistance: centres(layout.centreDistance),
        smallWrap: q(layout.smallWrap, 'angle'),
      },
    },
    {
      title: 'groups.sprockets',
      results: {
        driverTeeth: driver.teeth,
        drivenTeeth: driven.teeth,
        driverDiameter: machined(driver.pitchDiameter),
        drivenDiameter: machined(driven.pitchDiameter),
        driverTipDiameter: driver.form && q(driver.tipDiameter, 'length'),
        drivenTipDiameter: driven.form && q(driven.tipDiameter, 'length'),
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: drive.ratio,
        drivenSpeed: known(speeds?.driven, 'rotation'),
        speedError: known(drive.speedError, 'share'),
        chainSpeed: known(speeds?.chain, 'velocity'),
        speedVariation: q(drive.speedVariation, 'share'),
      },
    },
    ...loadGroups(drive),
    toothFormGroup(drive),
  ];
  return groups.filter(({ results }) => Object.values(results).some((value) => value !== undefined));
}

function keyFiguresOf({ speeds, load, designPower, ratedPower }: Drive): Report['keyFigures'] {
  return (
    [
      speeds ? 'drivenSpeed' : 'ratio',
      speeds ? 'chainSpeed' : 'length',
      designPower && 'designPower',
      ratedPower && 'ratedPower',
      load && 'pull',
      load?.safetyFactor && (load.leastSafetyFactor ? 'dynamicSafetyFactor' : 'safetyFactor'),
      load && 'shaftLoad',
      speeds && 'lubrication',
    ] as const
  ).filter((key) => typeof key === 'string');
}

function pickedOf({ drive, inputs, given }: Solution): Entries {
  return {
    ...(!given.chain && { chain: drive.chain.name }),
    ...(!given.strands && { strands: drive.strands }),
    ...(!inputs.driverTeeth && { driverTeeth: drive.driverTeeth }),
    ...(!inputs.drivenTeeth && { drivenTeeth: drive.drivenTeeth }),
    ...(!inputs.links && { links: drive.layout.links }),
  };
}

export function report(solution: Solution): Report {
  const { drive, inputs } = solution;
  const { chain, layout } = drive;
  const { links } = layout;
  const checks = checksOf(drive);
  const designation = designationOf(drive);
  const series = chain.british ? 'iso-b' : 'ansi';
  const order = (key: TextKey, { teeth, pitchDiameter }: Sprocket): Message =>
    say(key, { chain: designation, teeth, diameter: q(pitchDiameter, 'length', 'machined') });
  return {
    answer: [
      say('answer.chain', { chain: designation }),
      say('answer.links', { count: links }),
      say('answer.sprockets', { driver: drive.driverTeeth, driven: drive.drivenTeeth }),
      say('answer.centres', { distance: centres(layout.centreDistance) }),
    ],
    parts: [
      say('parts.chain', { chain: designation, pitch: pitchOf(chain), count: links }),
      order('parts.driverSprocket', layout.driver),
      order('parts.drivenSprocket', layout.driven),
    ],
    groups: groupsOf(drive),
    keyFigures: keyFiguresOf(drive),
    checks,
    unchecked: uncheckedOf(drive),
    assumptions: inputs.power ? serviceAssumptions(drive.service) : [],
    assumed: {
      ...serviceDefaults(drive.service),
      ...(!solution.given.chain && { series: term(series, `options.series.${series}`) }),
    },
    notes: notesOf(drive, inputs, checks),
    estimates: [
      ...(drive.rating && (chain.british || chain.standIn) ? ['ratingPerStrand', 'ratedPower'] : []),
      ...(isBreakingLoadEstimated(chain, drive.strands) || chain.standIn
        ? ['breakingLoad', 'safetyFactor', 'dynamicSafetyFactor']
        : []),
    ],
    picked: pickedOf(solution),
  };
}
