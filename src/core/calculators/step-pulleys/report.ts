import { q, type Measure, type Quantity } from '../../quantity/quantity';
import type { Report } from '../../worksheet/calculator';
import { note, type Note } from '../../worksheet/findings';
import { say, type Value } from '../../worksheet/message';
import { speedCheck } from '../families/friction/friction';
import type { Solution } from './solve';

/** Belts within this share of each other count as one: no tape could tell them apart. */
const SAME_BELT = 1e-5;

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
  ];
}

/** More steps than this would swell the answer, which stays on screen. */
const STEPS_IN_ANSWER = 6;

function stepsInBrief({ steps, task }: Solution): Value[] {
  const speeds = steps.map(({ drivenSpeed }) => drivenSpeed);
  if (steps.length > STEPS_IN_ANSWER) {
    const [slowest, fastest] = [q(Math.min(...speeds), 'rotation'), q(Math.max(...speeds), 'rotation')];
    return [say('answer.range', { steps: steps.length, slowest, fastest })];
  }
  if (task === 'speeds') return speeds.map((speed) => q(speed, 'rotation'));
  return steps.map(({ driver, driven }, index) =>
    say(index === 0 ? 'answer.firstPair' : 'answer.pair', {
      driver: q(driver, 'length'),
      driven: q(driven, 'length'),
    }),
  );
}

export function report(solution: Solution): Report {
  const { steps, task } = solution;
  const column = (key: 'driver' | 'driven' | 'drivenSpeed' | 'beltSpeed', as: Measure): Quantity[] =>
    steps.map((step) => q(step[key], as));
  const loops = steps.flatMap(({ loop }) => loop ?? []);
  const range = lengthsOf(solution);
  const length = range?.oneBelt ? q(range.longest, 'length') : undefined;
  const difference = range && !range.oneBelt ? q(range.longest - range.shortest, 'length') : undefined;
  const drivenSpeeds = column('drivenSpeed', 'rotation');
  const [drivers, drivens] = [column('driver', 'length'), column('driven', 'length')];

  return {
    answer: [
      ...stepsInBrief(solution),
      ...(length ? [say('answer.belt', { length })] : []),
      ...(difference ? [say('answer.differ', { difference })] : []),
    ],
    groups: [
      {
        title: 'groups.steps',
        results: { drivenSpeeds, driverDiameters: drivers, drivenDiameters: drivens },
      },
      {
        title: 'groups.belt',
        results: {
          length,
          lengths: range && task === 'speeds' ? loops.map((loop) => q(loop.length, 'length')) : undefined,
          lengthDifference: difference,
          smallWraps: range && loops.map((loop) => q(loop.smallWrap, 'angle')),
          beltSpeeds: column('beltSpeed', 'velocity'),
        },
      },
    ],
    checks: [speedCheck(...steps.map(({ beltSpeed }) => beltSpeed))],
    notes: notesOf(solution, difference),
  };
}
