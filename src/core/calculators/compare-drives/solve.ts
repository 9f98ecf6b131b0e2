import type { Design } from '../../design/design';
import { evaluate, withPicks, type Evaluation, type Solved } from '../../design/evaluate';
import { same } from '../../quantity/compare';
import type { Calculator } from '../../worksheet/calculator';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { likelyMotor, type LikelyMotor } from '../families/duty/likelyMotor';
import type { Inputs } from './form';
import { figure, KINDS, type Kind, type Parts } from './kinds';

/** A drive that passes every check of its own calculator. In SI. */
export interface Drive extends Parts {
  centreDistance: number;
  overallLength: number;
  shaftLoad: number;
  drivenSpeed: number;
  speedError: number;
  serviceFactor: number;
  /** Its calculator marks the rating, or the shaft load, as an estimate. */
  estimated: { rating: boolean; shaftLoad: boolean };
}

export interface Entry {
  kind: Kind['id'];
  slips: boolean;
  /** Opens the drive, or the nearest miss, in its own calculator. */
  design: Design;
  drive?: Drive;
  /** Why there is no drive. */
  reason?: Message;
}

export interface Solution {
  inputs: Inputs;
  motor?: LikelyMotor;
  entries: Entry[];
}

/** The failed checks that this page has words for. */
const WORDED = [
  'overloaded',
  'belt-speed',
  'chain-speed',
  'flex-rate',
  'small-wrap',
  'speed-error',
  'centre-moved',
  'many-belts',
  'many-ribs',
  'wide-belt',
];

function reasonFor(evaluation: Evaluation): Message {
  if (!evaluation.ok) {
    const cramped = evaluation.problems.some(({ code }) => code.endsWith('overlap'));
    return say(cramped ? 'reasons.noRoom' : 'reasons.unrated');
  }
  const failed = evaluation.report.checks.filter(({ ok }) => !ok);
  const worded = failed.find(({ code }) => WORDED.includes(code));
  if (worded) return say(`reasons.${worded.code}` as TextKey, { value: worded.value, limit: worded.limit });
  return say(failed.length > 0 ? 'reasons.other' : 'reasons.unrated');
}

function driveOf(kind: Kind, inputs: Inputs, { results, report }: Solved): Drive {
  const parts = kind.parts(results, inputs);
  const [centreDistance, drivenSpeed] = [figure(results, 'centreDistance'), figure(results, 'drivenSpeed')];
  const { estimates = [] } = report;
  return {
    ...parts,
    centreDistance,
    overallLength: centreDistance + (parts.driver + parts.driven) / 2,
    shaftLoad: figure(results, parts.loadKey),
    drivenSpeed,
    speedError: same(drivenSpeed, inputs.drivenSpeed) ? 0 : drivenSpeed / inputs.drivenSpeed - 1,
    serviceFactor: figure(results, 'designPower') / inputs.power,
    estimated: {
      rating: estimates.some((key) => /rat(ing|ed)/i.test(key)),
      shaftLoad: estimates.includes(parts.loadKey),
    },
  };
}

function entryOf(kind: Kind, calculator: Calculator, inputs: Inputs): Entry {
  const entry = { kind: kind.id, slips: kind.slips, design: kind.design(inputs) };
  const evaluation = evaluate(calculator, entry.design);
  return evaluation.ok && evaluation.verdict === 'passes'
    ? { ...entry, design: withPicks(entry.design, evaluation), drive: driveOf(kind, inputs, evaluation) }
    : { ...entry, reason: reasonFor(evaluation) };
}

/** Asks each kind's calculator for its own pick. */
export const compare = (calculators: Record<string, Calculator>, inputs: Inputs): Solution => ({
  inputs,
  motor: likelyMotor(inputs),
  entries: KINDS.map((kind) => entryOf(kind, calculators[kind.calculator] as Calculator, inputs)),
});
