import { q, written } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report } from '../../worksheet/calculator';
import { check, note, type Check, type Note } from '../../worksheet/findings';
import { say, term, type Message } from '../../worksheet/message';
import { speedCheck } from '../families/friction/friction';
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

/** No load is known here, so the loaded pulley most likely to slip is only pointed out. */
function gripNotes({ pulleys, wraps }: Path): Note[] {
  const loaded = pulleys.map((pulley, index) => (isIdler(pulley, index) ? Infinity : at(wraps, index)));
  const least = Math.min(...loaded);
  if (least === Infinity) return [];
  return [note('grip-unchecked', { pulley: loaded.indexOf(least) + 1, wrap: q(least, 'angle') })];
}

function notesOf({ path, inputs }: Solution): Note[] {
  const grazed = path.wraps.indexOf(0);
  const slideUnused =
    inputs.length === undefined && (inputs.movedPulley ?? inputs.moveDirection) !== undefined;
  return [
    ...(slideUnused ? [note('no-length')] : []),
    ...(grazed < 0 ? [] : [note('grazes', { pulley: grazed + 1 })]),
    ...(path.winding < 0 ? [note('clockwise-order')] : []),
    ...(path.pulleys.some(({ side }) => side === 'outside') ? [note('back-idler')] : []),
    ...gripNotes(path),
    note('belt-line'),
  ];
}

export function report(solution: Solution): Report {
  const { inputs, path, fit, clockwise, running } = solution;
  const length = q(path.length, 'length');
  const moved = fit && at(path.pulleys, fit.index);
  const place = moved && { x: q(moved.x, 'length'), y: q(moved.y, 'length') };
  const leastWrap = Math.min(...path.wraps);
  return {
    answer: [
      say('answer.length', { length }),
      fit
        ? say('answer.moved', { pulley: fit.index + 1, ...place })
        : say('answer.leastWrap', { wrap: q(leastWrap, 'angle') }),
    ],
    groups: [
      {
        title: 'groups.belt',
        results: {
          length,
          wraps: path.wraps.map((wrap) => q(wrap, 'angle')),
          spans: path.spans.map((span) => q(span.length, 'length')),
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
    checks: [...idlerChecks(path.pulleys), ...(running ? [speedCheck(running.beltSpeed)] : [])],
    notes: notesOf(solution),
    picked: fit && {
      ...(inputs.movedPulley === undefined && { movedPulley: fit.index + 1 }),
      ...(inputs.moveDirection === undefined && { moveDirection: written(fit.direction, 'deg') }),
    },
  };
}
