import { atLeast, same } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import { loadCasesOf, type LoadCase } from './loadCases';
import { indexPast, sidesOf, valueAt, type Place, type Station } from './route';
import { walkRound, type Loop, type Walk } from './walk';

export type DriveSide = 'leaving' | 'arriving';

export interface CaseTensions extends LoadCase, Walk {
  /** The take-up tensions that would just keep the grip, and just keep the sag within its limit. */
  forGrip: number;
  forSag: number;
  /** By station, at the take-up tension that all cases share. */
  tensions: number[];
  maxTension: number;
}

export interface TakeUpSite extends Place {
  /** The side of the drive that the take-up is on, or nearer to by way of the return run. */
  side: DriveSide;
  besideDrive: boolean;
  /** Beside a drive, the index of its station. */
  station?: number;
}

export interface Tensions {
  cases: CaseTensions[];
  full: CaseTensions;
  site: TakeUpSite;
  takeUpTension: number;
  /** The case and the condition that set the take-up tension. */
  governing: CaseTensions;
  condition: 'grip' | 'sag';
  /** The case with the highest tension. */
  tightest: CaseTensions;
  slackTension: number;
  tightTension: number;
  tailTension: number;
  headTension: number;
}

/** The first item with the greatest value, so that a tie goes to the plainer case in any units. */
export function greatest<T>(items: T[], valueOf: (item: T) => number): T {
  const most = Math.max(...items.map(valueOf));
  return items.find((item) => atLeast(valueOf(item), most)) ?? at(items, 0);
}

/** With no distance given, or that of a drive, the take-up is on the slackest side of a drive at full load. */
function siteOf({ conveyor, route, drives }: Loop, full: Walk): TakeUpSite {
  const distance = conveyor.inputs.takeUpDistance;
  const side = full.effectiveTension < 0 ? 'arriving' : 'leaving';
  const slackSides = drives.flatMap((drive, index) =>
    distance === undefined || (drive.position === 'return' && same(distance, drive.distance))
      ? at(sidesOf(route, index), side === 'arriving' ? 0 : 1)
      : [],
  );
  if (distance !== undefined && slackSides.length === 0) {
    const drive = at(drives, 0);
    const afterDrive = drive.position === 'head' || distance < drive.distance;
    return { run: 'return', distance, side: afterDrive ? 'leaving' : 'arriving', besideDrive: false };
  }
  const station = greatest(slackSides, (index) => -at(full.gains, index));
  return {
    run: at(route, station).run,
    distance: at(route, station).distance,
    side,
    besideDrive: true,
    station,
  };
}

/** Reads values held by station at the take-up. */
export const atTakeUp = (route: Station[], values: number[], site: TakeUpSite): number =>
  site.station === undefined ? valueAt(route, values, site) : at(values, site.station);

/** Raises each case's walk until grip and sag hold in all of them at one take-up tension. */
export function tensionsOf(loop: Loop): Tensions {
  const { route, drives } = loop;
  const sides = drives.map((_, index) => sidesOf(route, index));
  const walks = loadCasesOf(loop.conveyor.profile.flights).map((loadCase) => ({
    ...loadCase,
    ...walkRound(loop, loadCase),
  }));
  const site = siteOf(loop, at(walks, 0));
  const needs = walks.map((walk) => {
    const { gains, effectiveTension, sagNeed } = walk;
    const toTakeUp = atTakeUp(route, gains, site);
    const gripNeed = Math.max(
      ...drives.map(({ share, wrap }, index) => {
        const pull = share * effectiveTension;
        return wrap.factor * Math.abs(pull) - Math.min(0, pull) - at(gains, at(sides, index)[1]);
      }),
    );
    return { ...walk, toTakeUp, forGrip: gripNeed + toTakeUp, forSag: sagNeed + toTakeUp };
  });
  const takeUpTension = Math.max(...needs.flatMap(({ forGrip, forSag }) => [forGrip, forSag]));
  const cases = needs.map(({ toTakeUp, ...walk }): CaseTensions => {
    const tensions = walk.gains.map((gain) => takeUpTension - toTakeUp + gain);
    return { ...walk, tensions, maxTension: Math.max(...tensions) };
  });

  const full = at(cases, 0);
  const governing = greatest(cases, ({ forGrip, forSag }) => Math.max(forGrip, forSag));
  const besideDrive = sides.flat().map((station) => at(full.tensions, station));
  return {
    cases,
    full,
    site,
    takeUpTension,
    governing,
    condition: atLeast(governing.forGrip, governing.forSag) ? 'grip' : 'sag',
    tightest: greatest(cases, ({ maxTension }) => maxTension),
    slackTension: Math.min(...besideDrive),
    tightTension: Math.max(...besideDrive),
    tailTension: at(full.tensions, indexPast(route, 'loading') - 1),
    headTension: at(full.tensions, indexPast(route, 'headPulley')),
  };
}
