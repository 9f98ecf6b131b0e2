import { q, type Measure, type Quantity } from '../../quantity/quantity';
import type { Report } from '../../worksheet/calculator';
import { note, unchecked, type Note } from '../../worksheet/findings';
import { say, type Value } from '../../worksheet/message';
import { speedCheck, wrapCheck } from '../families/friction/friction';
import { asMeasured, type Solution } from './solve';

/** Belts within this share of each other count as one: no tape could tell them apart. */
const SAME_BELT = 1e-5;

/** A difference in length, m, that is too small to show on a tape or to need a tensioner. */
const NEGLIGIBLE = 0.0005;

/** The longest and shortest belts, or undefined without a centre distance. */
export function lengthsOf({
  steps,
}: Solution): { longest: number; shortest: number; oneBelt: boolean } | undefined {
  const lengths = steps.flatMap(({ loop }) => (loop ? [loop.length] : []));
  if (lengths.length === 0) return undefined;
  const [longest, shortest] = [Math.max(...lengths), Math.min(...lengths)];
  return { longest, shortest, oneBelt: longest - shortest <= SAME_BELT * longest };
}

function notesOf({ task, inputs }: Solution, difference: Quantity | undefined): Note[] {
  return [
    ...(difference ? [note('lengths-differ', { difference })] : []),
    ...(inputs.centreDistance === undefined ? [note('no-distance')] : []),
    ...(inputs.layout === 'crossed' ? [note('crossed-steps')] : []),
    note(task === 'speeds' ? 'measured-steps' : 'designed-steps'),
    ...(inputs.pitchOffset ? [note('rim-diameters', { offset: q(inputs.pitchOffset, 'length') })] : []),
    note('power-not-rated'),
  ];
}

/** More steps than this would swell the answer, which stays on screen. */
const STEPS_IN_ANSWER = 6;

function stepsInBrief(solution: Solution): Value[] {
  const { steps, task } = solution;
  const speeds = steps.map(({ drivenSpeed }) => drivenSpeed);
  if (steps.length > STEPS_IN_ANSWER) {
    const [slowest, fastest] = [q(Math.min(...speeds), 'rotation'), q(Math.max(...speeds), 'rotation')];
    return [say('answer.range', { steps: steps.length, slowest, fastest })];
  }
  if (task === 'speeds') return speeds.map((speed) => q(speed, 'rotation'));
  return steps.map(({ driver, driven }, index) =>
    say(index === 0 ? 'answer.firstPair' : 'answer.pair', {
      driver: q(asMeasured(solution, driver), 'length'),
      driven: q(asMeasured(solution, driven), 'length'),
    }),
  );
}

export function report(solution: Solution): Report {
  const { steps, task } = solution;
  const column = (key: 'driver' | 'driven' | 'drivenSpeed' | 'beltSpeed', as: Measure): Quantity[] =>
    steps.map((step) => q(step[key], as));
  const loops = steps.flatMap(({ loop }) => loop ?? []);
  const range = lengthsOf(solution);
  const length = range && q(range.longest, 'length', 'tape');
  const spread = range ? range.longest - range.shortest : 0;
  const difference = spread < NEGLIGIBLE ? undefined : q(spread, 'length', 'tape');
  const drivenSpeeds = column('drivenSpeed', 'rotation');
  const measured = (key: 'driver' | 'driven'): Quantity[] =>
    steps.map((step) => q(asMeasured(solution, step[key]), 'length'));

  return {
    answer: [
      ...stepsInBrief(solution),
      ...(length && !difference ? [say('answer.belt', { length })] : []),
      ...(difference ? [say('answer.differ', { difference })] : []),
    ],
    groups: [
      {
        title: 'groups.steps',
        results: {
          drivenSpeeds,
          driverDiameters: measured('driver'),
          drivenDiameters: measured('driven'),
          ...(!!solution.inputs.pitchOffset && {
            driverDatumDiameters: column('driver', 'length'),
            drivenDatumDiameters: column('driven', 'length'),
          }),
        },
      },
      {
        title: 'groups.belt',
        results: {
          length: range?.oneBelt ? length : undefined,
          lengths:
            range && task === 'speeds' ? loops.map((loop) => q(loop.length, 'length', 'tape')) : undefined,
          lengthDifference: range && !range.oneBelt ? q(spread, 'length', 'tape') : undefined,
          smallWraps: range && loops.map((loop) => q(loop.smallWrap, 'angle')),
          beltSpeeds: column('beltSpeed', 'velocity'),
        },
      },
    ],
    keyFigures: ['smallWraps', 'beltSpeeds'],
    checks: [
      speedCheck(...steps.map(({ beltSpeed }) => beltSpeed)),
      ...(range ? [wrapCheck(...loops.map(({ smallWrap }) => smallWrap))] : []),
    ],
    unchecked: range ? [] : [unchecked('small-wrap', 'centreDistance')],
    notes: notesOf(solution, difference),
  };
}
