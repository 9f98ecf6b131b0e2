import { same } from '../../quantity/compare';
import { q, type Amount } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report } from '../../worksheet/calculator';
import { assumption, check, note, type Assumption, type Check, type Note } from '../../worksheet/findings';
import { say, term, type Message, type Value } from '../../worksheet/message';
import { speedCheck } from '../families/friction/friction';
import { hasTeeth } from './inputs';
import { placeName } from './places';
import { stageRatio, type Shaft, type Solution, type Stage } from './solve';

export const sizeOf = ({ kind }: Stage, size: number): Amount => (hasTeeth(kind) ? size : q(size, 'length'));

export const directionOf = ({ reversed }: Shaft): Message =>
  reversed ? term('opposite', 'directions.opposite') : term('same', 'directions.same');

function effectOf(ratio: number): Message {
  if (same(ratio, 1)) return term('unchanged', 'effects.unchanged');
  return ratio > 1
    ? { ...say('effects.reducing', { times: ratio }), id: 'reducing' }
    : { ...say('effects.speedingUp', { times: 1 / ratio }), id: 'speeding-up' };
}

/** The value that was left out. */
export function found({ unknown, stages, shafts }: Solution): Amount {
  if (unknown.stage === undefined) {
    return q(at(shafts, unknown.path === 'inputSpeed' ? 0 : -1).speed, 'rotation');
  }
  const stage = at(stages, unknown.stage);
  return sizeOf(stage, stage[unknown.wheel]);
}

function foundInWords(solution: Solution): Value {
  const { neighbours } = solution;
  if (neighbours) return say('answer.eitherTeeth', { fewer: neighbours[0].teeth, more: neighbours[1].teeth });
  const value = found(solution);
  return typeof value === 'number' ? say('answer.teeth', { count: value }) : value;
}

function checksOf({ stages, shafts, inputs }: Solution): Check[] {
  const beltSpeeds = stages.flatMap(({ kind, driver }, index) =>
    hasTeeth(kind) ? [] : [Math.PI * driver * at(shafts, index).speed],
  );
  const tooEfficient = stages
    .map(({ efficiency, slip }, index) =>
      check('efficiency', q(efficiency, 'share'), 'max', q(1 - slip, 'share'), { stage: index + 1 }),
    )
    .filter(({ ok }) => !ok && inputs.power !== undefined)
    .map((failed) => ({ ...failed, voids: ['torques', 'outputPower'] }));
  return [...(beltSpeeds.length > 0 ? [speedCheck(...beltSpeeds)] : []), ...tooEfficient];
}

/** Points to the first stage whose losses are left out of the torques. */
function assumptionsOf({ inputs }: Solution): Assumption[] {
  const index = inputs.stages.findIndex(({ efficiency }) => efficiency === undefined);
  if (inputs.power === undefined || index < 0) return [];
  return [{ ...assumption('efficiency', { stage: index + 1 }), field: `stages.${index}.efficiency` }];
}

function notesOf(solution: Solution): Note[] {
  const { inputs, neighbours, stages } = solution;
  const belts = stages.filter(({ kind }) => !hasTeeth(kind));
  const notes: Note[] = [];
  if (neighbours) {
    const [fewer, more] = neighbours;
    notes.push(
      note('teeth-not-whole', {
        exact: found(solution),
        fewer: fewer.teeth,
        more: more.teeth,
        fewerSpeed: q(fewer.outputSpeed, 'rotation'),
        moreSpeed: q(more.outputSpeed, 'rotation'),
      }),
    );
  }
  if (belts.length > 0) notes.push(note('datum-diameters'));
  if (belts.some(({ slip }) => slip === 0)) notes.push(note('no-slip'));
  if (inputs.power !== undefined && inputs.stages.some(({ efficiency }) => efficiency === undefined)) {
    notes.push(note('no-losses'));
  }
  return [...notes, note('power-not-rated')];
}

export function report(solution: Solution): Report {
  const { unknown, stages, shafts, ratio, neighbours } = solution;
  const [input, output] = [at(shafts, 0), at(shafts, -1)];
  const [fewer, more] = neighbours ?? [];
  const several = stages.length > 1;
  return {
    answer: [
      say('drawing.named', { name: placeName(unknown), value: foundInWords(solution) }),
      effectOf(ratio),
      say(output.reversed ? 'answer.opposite' : 'answer.same'),
    ],
    groups: [
      {
        title: 'groups.train',
        results: {
          solvedSize: unknown.stage === undefined ? undefined : found(solution),
          inputSpeed: q(input.speed, 'rotation'),
          outputSpeed: q(output.speed, 'rotation'),
          ratio,
          effect: effectOf(ratio),
          direction: directionOf(output),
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
          stageRatios: several ? stages.map(stageRatio) : undefined,
          shaftSpeeds: several ? shafts.map(({ speed }) => q(speed, 'rotation')) : undefined,
          torques: input.load && shafts.flatMap(({ load }) => (load ? [q(load.torque, 'torque')] : [])),
          outputPower: output.load && q(output.load.power, 'power'),
        },
      },
    ],
    keyFigures: ['stageRatios', 'torques', 'outputPower'],
    checks: checksOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
  };
}
