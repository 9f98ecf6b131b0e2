import type { Design } from '../../design/design';
import { evaluate, withPicks, type Evaluation, type Solved } from '../../design/evaluate';
import { atMost, same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import type { Calculator } from '../../worksheet/calculator';
import { say, type Message, type TextKey } from '../../worksheet/message';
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
  design?: Design;
  drive?: Drive;
  /** Why there is no drive. */
  reason?: Message;
}

export interface Solution {
  inputs: Inputs;
  entries: Entry[];
}

interface Trial {
  design: Design;
  evaluation: Evaluation;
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
];

function reasonFor(evaluation: Evaluation | undefined): Message {
  if (!evaluation) return say('reasons.noPulleys');
  if (!evaluation.ok) {
    const cramped = evaluation.problems.some(({ code }) => code.endsWith('overlap'));
    return say(cramped ? 'reasons.noRoom' : 'reasons.unrated');
  }
  const failed = evaluation.report.checks.filter(({ ok }) => !ok);
  const worded = failed.find(({ code }) => WORDED.includes(code));
  if (worded) return say(`reasons.${worded.code}` as TextKey, { value: worded.value, limit: worded.limit });
  return say(failed.length > 0 ? 'reasons.other' : 'reasons.unrated');
}

function driveOf(kind: Kind, inputs: Inputs, design: Design, { results, report }: Solved): Drive {
  const parts = kind.parts(results, design, inputs);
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
  const entry = { kind: kind.id, slips: kind.slips };
  let nearest: Trial | undefined;
  let tooWide: Pick<Entry, 'design' | 'reason'> | undefined;
  for (const designs of kind.designs(inputs)) {
    const trials = designs.map((design): Trial => ({ design, evaluation: evaluate(calculator, design) }));
    const [best] = trials
      .flatMap(({ design, evaluation }) =>
        evaluation.ok && evaluation.verdict === 'passes'
          ? { design: withPicks(design, evaluation), drive: driveOf(kind, inputs, design, evaluation) }
          : [],
      )
      .sort((a, b) => a.drive.width - b.drive.width);
    if (best) {
      const { width, driver, driven } = best.drive;
      const small = Math.min(driver, driven);
      if (!kind.limitsWidth || atMost(width, small)) return { ...entry, ...best };
      const reason = say('reasons.tooWide', { value: q(width, 'length'), limit: q(small, 'length') });
      tooWide ??= { design: best.design, reason };
    }
    nearest ??= trials.find(({ evaluation }) => evaluation.ok) ?? trials[0];
  }
  return { ...entry, design: nearest?.design, reason: reasonFor(nearest?.evaluation), ...tooWide };
}

/** Asks each kind's calculator for its own pick. */
export const compare = (calculators: Record<string, Calculator>, inputs: Inputs): Solution => ({
  inputs,
  entries: KINDS.map((kind) => entryOf(kind, calculators[kind.calculator] as Calculator, inputs)),
});
