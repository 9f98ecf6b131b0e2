import { q, written, type Quantity } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report } from '../../worksheet/calculator';
import { check, note, unchecked, type Check, type Note, type Unchecked } from '../../worksheet/findings';
import { say, term, type Message } from '../../worksheet/message';
import { speedCheck, wrapCheck } from '../families/friction/friction';
import { isIdler, type Pulley } from './inputs';
import type { Solution } from './solve';
import type { Path } from './trace';

export function senseOf(clockwise: boolean): Message {
  const sense = clockwise ? 'clockwise' : 'anticlockwise';
  return term(sense, `options.driverSense.${sense}`);
}

function idlerChecks(pulleys: Pulley[]): Check[] {
  const diameters = (idlers: boolean): number[] =>
    pulleys.map((pulley, index) => (isIdler(pulley, index) === idlers ? pulley.diameter : Infinity));
  const [idler, loaded] = [Math.min(...diameters(true)), Math.min(...diameters(false))];
  if (idler === Infinity || loaded === Infinity) return [];
  const pulley = diameters(true).indexOf(idler) + 1;
  return [check('small-pulley', q(idler, 'length'), 'min', q(loaded, 'length'), { pulley })];
}

interface LoadedPulley {
  /** Counted from 1. */
  pulley: number;
  wrap: number;
}

const loadedPulleys = ({ pulleys, wraps }: Path): LoadedPulley[] =>
  pulleys.flatMap((pulley, index) =>
    isIdler(pulley, index) ? [] : [{ pulley: index + 1, wrap: at(wraps, index) }],
  );

/** The loaded pulley with the least wrap, which is the likeliest to slip. */
function leastWrapped(path: Path): { pulley: number; wrap: Quantity } | undefined {
  const [least] = loadedPulleys(path).sort((a, b) => a.wrap - b.wrap);
  return least && { pulley: least.pulley, wrap: q(least.wrap, 'angle') };
}

/** The driver carries the whole power, and so does a lone driven pulley. The shares of several are not known. */
function wrapChecks(path: Path): Check[] {
  const loaded = loadedPulleys(path);
  const fullyLoaded = loaded.length > 2 ? loaded.filter(({ pulley }) => pulley === 1) : loaded;
  return fullyLoaded.length > 0 ? [wrapCheck(...fullyLoaded.map(({ wrap }) => wrap))] : [];
}

function uncheckedOf({ path, running }: Solution): Unchecked[] {
  const least = leastWrapped(path);
  const maySlip = least && !wrapCheck(least.wrap.si).ok && wrapChecks(path).every(({ ok }) => ok);
  return [
    ...(maySlip ? [unchecked('grip', undefined, least)] : []),
    ...(running ? [] : [unchecked('belt-speed', 'driverSpeed')]),
  ];
}

function notesOf({ path, inputs }: Solution): Note[] {
  const least = leastWrapped(path);
  const grazed = path.wraps.indexOf(0);
  const slideUnused =
    inputs.length === undefined && (inputs.movedPulley ?? inputs.moveDirection) !== undefined;
  return [
    ...(slideUnused ? [note('no-length')] : []),
    ...(grazed < 0 ? [] : [note('grazes', { pulley: grazed + 1 })]),
    ...(path.winding < 0 ? [note('clockwise-order')] : []),
    ...(path.pulleys.some(({ side }) => side === 'outside') ? [note('back-idler')] : []),
    ...(least ? [note('grip-unchecked', least)] : []),
    note('belt-line'),
  ];
}

export function report(solution: Solution): Report {
  const { inputs, path, fit, clockwise, running } = solution;
  const length = q(path.length, 'length', 'tape');
  const moved = fit && at(path.pulleys, fit.index);
  const place = moved && { x: q(moved.x, 'length'), y: q(moved.y, 'length') };
  const least = leastWrapped(path);
  return {
    answer: [
      say('answer.length', { length }),
      ...(fit ? [say('answer.moved', { pulley: fit.index + 1, ...place })] : []),
      ...(least && !fit ? [say('answer.leastWrap', least)] : []),
    ],
    groups: [
      {
        title: 'groups.belt',
        results: {
          length,
          wraps: path.wraps.map((wrap) => q(wrap, 'angle')),
          spans: path.spans.map((span) => q(span.length, 'length', 'tape')),
        },
      },
      {
        title: 'groups.moved',
        results: {
          movedPulley: fit && fit.index + 1,
          moveDirection: fit && q(fit.direction, 'angle'),
          travel: fit && q(fit.travel, 'length'),
          movedX: place?.x,
          movedY: place?.y,
        },
      },
      {
        title: 'groups.running',
        results: {
          beltSpeed: running && q(running.beltSpeed, 'velocity'),
          speeds: running?.speeds.map((speed) => q(speed, 'rotation')),
        },
      },
      // The table of pulleys shows these, each beside its number.
      { title: 'groups.pulleys', hidden: true, results: { senses: clockwise.map(senseOf) } },
    ],
    keyFigures: [...(fit ? [] : (['length'] as const)), 'travel', 'moveDirection', 'beltSpeed'],
    checks: [
      ...(running ? [speedCheck(running.beltSpeed)] : []),
      ...wrapChecks(path),
      ...idlerChecks(path.pulleys),
    ],
    unchecked: uncheckedOf(solution),
    notes: notesOf(solution),
    picked: fit && {
      ...(inputs.movedPulley === undefined && { movedPulley: fit.index + 1 }),
      ...(inputs.moveDirection === undefined && { moveDirection: written(fit.direction, 'deg') }),
    },
  };
}
