import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report } from '../../worksheet/calculator';
import {
  assumption,
  check,
  note,
  unchecked,
  type Assumption,
  type Check,
  type Note,
  type Unchecked,
} from '../../worksheet/findings';
import { say, term, type Message, type Value } from '../../worksheet/message';
import { speedCheck } from '../families/friction/friction';
import { hasTeeth } from './inputs';
import { placeName, type Place } from './places';
import { isSized, valueAt, type Solution } from './solve';
import { allowanceOf } from './stage';

export const directionOf = ({ reversed }: { reversed: boolean }): Message =>
  reversed ? term('opposite', 'directions.opposite') : term('same', 'directions.same');

function effectOf(ratio: number): Message {
  if (same(ratio, 1)) return term('unchanged', 'effects.unchanged');
  return ratio > 1
    ? { ...say('effects.reducing', { times: ratio }), id: 'reducing' }
    : { ...say('effects.speedingUp', { times: 1 / ratio }), id: 'speeding-up' };
}

function foundInWords(solution: Solution, place: Place): Message {
  const value = valueAt(solution, place);
  const teeth = (count: number): Message =>
    Number.isInteger(count)
      ? say('answer.teeth', { count })
      : say('answer.eitherTeeth', { fewer: Math.floor(count), more: Math.ceil(count) });
  return say('drawing.named', {
    name: placeName(place),
    value: typeof value === 'number' ? teeth(value) : value,
  });
}

/** More would swell the answer, which stays on screen. */
const FOUND_IN_ANSWER = 3;

function answerOf(solution: Solution): Value[] {
  const { found, open, stages, ratio, reversed } = solution;
  const bare = open !== undefined && !isSized(at(stages, open));
  return [
    ...(bare
      ? [
          say('drawing.named', {
            name: say('places.ratio', { stage: open + 1 }),
            value: at(stages, open).ratio,
          }),
        ]
      : []),
    ...found.slice(0, FOUND_IN_ANSWER).map((place) => foundInWords(solution, place)),
    ...(found.length === 0 && !bare
      ? [say('drawing.named', { name: say('results.ratio'), value: ratio })]
      : []),
    effectOf(ratio),
    say(reversed ? 'answer.opposite' : 'answer.same'),
  ];
}

function uncheckedOf({ stages, shafts }: Solution): Unchecked[] {
  const index = stages.findIndex((stage) => !hasTeeth(stage.kind) && !(isSized(stage) && shafts[0]));
  return index < 0 ? [] : [unchecked('belt-speed', shafts[0] ? `stages.${index}.driver` : 'inputSpeed')];
}

function checksOf(solution: Solution): Check[] {
  const { stages, shafts, inputs } = solution;
  const beltSpeeds = stages.flatMap((stage, index) =>
    hasTeeth(stage.kind) || !isSized(stage) || !shafts[index]
      ? []
      : [Math.PI * (stage.driver + allowanceOf(stage)) * shafts[index].speed],
  );
  // The belts that are known can fail this check, but not pass it for the others.
  const speed =
    beltSpeeds.length > 0
      ? [speedCheck(...beltSpeeds)].filter(({ ok }) => !ok || uncheckedOf(solution).length === 0)
      : [];
  const tooEfficient = stages
    .map(({ efficiency, slip }, index) =>
      check('efficiency', q(efficiency, 'share'), 'max', q(1 - slip, 'share'), { stage: index + 1 }),
    )
    .filter(({ ok }) => !ok && inputs.power !== undefined)
    .map((failed) => ({ ...failed, voids: ['torques', 'outputPower'] }));
  return [...speed, ...tooEfficient];
}

/** Points to the first stage whose losses are left out of the torques. */
function assumptionsOf({ inputs }: Solution): Assumption[] {
  const index = inputs.stages.findIndex(({ efficiency }) => efficiency === undefined);
  if (inputs.power === undefined || index < 0) return [];
  return [{ ...assumption('efficiency', { stage: index + 1 }), field: `stages.${index}.efficiency` }];
}

function notesOf(solution: Solution): Note[] {
  const { inputs, neighbours, uneven, stages, shafts } = solution;
  const belts = stages.filter(({ kind }) => !hasTeeth(kind));
  const notes: Note[] = [];
  if (shafts.length === 0) notes.push(note('no-speed'));
  if (neighbours && uneven) {
    const [fewer, more] = neighbours;
    notes.push(
      note('teeth-not-whole', {
        exact: valueAt(solution, uneven),
        fewer: fewer.teeth,
        more: more.teeth,
        fewerSpeed: q(fewer.outputSpeed, 'rotation'),
        moreSpeed: q(more.outputSpeed, 'rotation'),
      }),
    );
  }
  if (belts.some(({ pitchOffset, thickness }) => !pitchOffset && !thickness))
    notes.push(note('datum-diameters'));
  if (belts.some(({ slip }) => slip === 0)) notes.push(note('no-slip'));
  if (inputs.power !== undefined && inputs.stages.some(({ efficiency }) => efficiency === undefined)) {
    notes.push(note('no-losses'));
  }
  return [...notes, note('power-not-rated')];
}

export function report(solution: Solution): Report {
  const { found, stages, shafts, ratio, neighbours } = solution;
  const [input, output] = [shafts[0], shafts.at(-1)];
  const sizes = found.filter(({ stage }) => stage !== undefined).map((place) => valueAt(solution, place));
  const [fewer, more] = neighbours ?? [];
  const several = stages.length > 1;
  return {
    answer: answerOf(solution),
    groups: [
      {
        title: 'groups.train',
        results: {
          solvedSize: sizes[0],
          solvedSizes: sizes.length > 1 ? sizes : undefined,
          inputSpeed: input && q(input.speed, 'rotation'),
          outputSpeed: output && q(output.speed, 'rotation'),
          ratio,
          effect: effectOf(ratio),
          direction: directionOf(solution),
        },
      },
      {
        title: 'groups.wholeTeeth',
        results: {
          fewerTeeth: fewer?.teeth,
          speedWithFewer: fewer && q(fewer.outputSpeed, 'rotation'),
          moreTeeth: more?.teeth,
          speedWithMore: more && q(more.outputSpeed, 'rotation'),
        },
      },
      {
        title: 'groups.shafts',
        results: {
          stageRatios: several ? stages.map((stage) => stage.ratio) : undefined,
          shaftSpeeds: several && input ? shafts.map(({ speed }) => q(speed, 'rotation')) : undefined,
          torques: input?.load && shafts.flatMap(({ load }) => (load ? [q(load.torque, 'torque')] : [])),
          outputPower: output?.load && q(output.load.power, 'power'),
        },
      },
    ],
    keyFigures: ['outputSpeed', 'ratio', 'stageRatios', 'torques', 'outputPower'],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
  };
}
