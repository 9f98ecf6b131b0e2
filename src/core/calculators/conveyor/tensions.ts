import { atLeast, same } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import { loadCasesOf, type LoadCase } from './loadCases';
import { indexPast, valueAt, type Place } from './route';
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

function siteOf({ conveyor, route }: Loop, full: Walk): TakeUpSite {
  const { takeUpDistance: distance, drivePosition } = conveyor.inputs;
  const drive = at(route, 0);
  if (distance === undefined || (drivePosition === 'return' && same(distance, drive.distance))) {
    const side = full.effectiveTension < 0 ? 'arriving' : 'leaving';
    const station = at(route, side === 'leaving' ? 0 : -1);
    return { run: station.run, distance: station.distance, side, besideDrive: true };
  }
  const afterDrive = drivePosition === 'head' || distance < drive.distance;
  return { run: 'return', distance, side: afterDrive ? 'leaving' : 'arriving', besideDrive: false };
}

/** Raises each case's walk until grip and sag hold in all of them at one take-up tension. */
export function tensionsOf(loop: Loop, wrapFactor: number): Tensions {
  const { route } = loop;
  const walks = loadCasesOf(loop.conveyor.profile.flights).map((loadCase) => ({
    ...loadCase,
    ...walkRound(loop, loadCase),
  }));
  const site = siteOf(loop, at(walks, 0));
  const needs = walks.map((walk) => {
    const { gains, effectiveTension, sagNeed } = walk;
    const toTakeUp = site.besideDrive
      ? at(gains, site.side === 'leaving' ? 0 : -1)
      : valueAt(route, gains, site);
    const gripNeed = wrapFactor * Math.abs(effectiveTension) - Math.min(0, effectiveTension);
    return { ...walk, toTakeUp, forGrip: gripNeed + toTakeUp, forSag: sagNeed + toTakeUp };
  });
  const takeUpTension = Math.max(...needs.flatMap(({ forGrip, forSag }) => [forGrip, forSag]));
  const cases = needs.map(({ toTakeUp, ...walk }): CaseTensions => {
    const tensions = walk.gains.map((gain) => takeUpTension - toTakeUp + gain);
    return { ...walk, tensions, maxTension: Math.max(...tensions) };
  });

  const full = at(cases, 0);
  const governing = greatest(cases, ({ forGrip, forSag }) => Math.max(forGrip, forSag));
  const besideDrive = [at(full.tensions, 0), at(full.tensions, -1)];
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
