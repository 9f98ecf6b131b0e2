import { handCentreDistance, type Loop } from '../../../geometry/twoPulleys';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { sections } from '../../../tables/shigley-v-belts.json';
import { say } from '../../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../../worksheet/step';
import { USUAL_CENTRES } from '../../families/v-belt/belt';
import type { Solution } from '../solve';
import type { LetterName } from './sections';

/** Shigley, eq. 17-16a: the length of an open belt, m, to the second order of (D − d)/C. */
const handLength = ({ small, large, centreDistance }: Loop): number =>
  2 * centreDistance + (Math.PI * (large + small)) / 2 + (large - small) ** 2 / (4 * centreDistance);

/** Within this share, the book's approximate centre distance and the exact one show the same digits. */
const SAME_DIGITS = 2e-6;

function sheaveSteps({ job, drive, inputs }: Solution, symbols: Symbols): Step[] {
  const lines = linesWith({ ...symbols, D_0: q(job.wantedRatio * drive.small.pitch, 'length') });
  const { narrow } = drive.section;
  const listed = narrow || inputs.largeSize === 'rounded';
  const large: Step = {
    name: say('steps.largePulley'),
    text: listed ? say(narrow ? 'steps.nearestSheave' : 'steps.roundedPulley') : undefined,
    lines: lines(
      job.speedUp ? 'm_G = n_w/n' : 'm_G = n/n_w',
      ...(listed ? ['D_0 = m_G*d', 'D'] : ['D = m_G*d']),
    ),
  };
  return [
    ...(inputs.largeDiameter ? [] : [large]),
    { name: say('results.beltSpeed'), lines: lines(job.speedUp ? 'V = π*D*n' : 'V = π*d*n') },
  ];
}

function trialSteps({ job, drive: { trial } }: Solution, symbols: Symbols): Step[] {
  if (!trial) return [];
  const lines = linesWith({
    ...symbols,
    C_0: q(trial.centreDistance, 'length'),
    L_0: q(handLength(trial), 'length'),
  });
  const usual = job.inputs.centreDistance === undefined;
  return [
    {
      name: say('results.trialLength'),
      text: usual ? say('notes.usual-centres') : undefined,
      lines: lines(
        ...(usual ? [`C_0 = ${USUAL_CENTRES}*(D + d)`] : []),
        'L_0 = 2*C_0 + π*(D + d)/2 + (D - d)^2/(4*C_0)',
      ),
    },
  ];
}

function lengthStep({ drive, method, overrides }: Solution, symbols: Symbols): Step {
  const { section, belt, small } = drive;
  const name = say('steps.pitchLength');
  if (overrides.length) return overridden(name, 'L_p', q(belt.length, 'length'));
  const text = say(method.givenBelt(section) ? 'steps.beltGiven' : 'steps.beltNearest', { belt: belt.name });
  if (section.narrow) {
    const [L_e, a_p] = [q(toSi(belt.size / 10, 'in'), 'length'), q(small.groove.aboveDatum, 'length')];
    const head = [say('results.belt'), say('results.effectiveLength'), say('steps.abovePitch')];
    const lookup = { table: section.table, head, rows: [[belt.name, L_e, a_p]] };
    return { name, text, lookup, lines: linesWith({ ...symbols, L_e, a_p })('L_p = L_e - 2*π*a_p') };
  }
  const L = q(toSi(belt.size, 'in'), 'length');
  const L_c = q(toSi(sections[section.name as LetterName].insideToPitch, 'in'), 'length');
  return {
    name,
    text,
    lookup: {
      table: 'shigley-v-belts',
      head: [say('results.belt'), say('steps.insideLength'), say('steps.insideToPitch')],
      rows: [[belt.name, L, L_c]],
    },
    lines: linesWith({ ...symbols, L, L_c })('L_p = L + L_c'),
  };
}

function centresStep({ drive: { loop } }: Solution, symbols: Symbols): Step {
  const { k, distance } = handCentreDistance(loop);
  const exact = Math.abs(distance / loop.centreDistance - 1) < SAME_DIGITS;
  const lines = linesWith({ ...symbols, A: q(k / 4, 'length'), C_h: q(distance, 'length') });
  return {
    name: say('results.centreDistance'),
    text: exact ? undefined : say('steps.centres'),
    lines: lines(
      'A = L_p - π/2*(D + d)',
      `${exact ? 'C' : 'C_h'} = 0.25*(A + sqrt(A^2 - 2*(D - d)^2))`,
      ...(exact ? [] : ['C']),
    ),
  };
}

/** From the sheaves to the wrap. Shigley, eqs. 17-16a, 17-16b and 17-1, with table 17-11. */
export const geometrySteps = (solution: Solution, symbols: Symbols): Step[] => [
  ...sheaveSteps(solution, symbols),
  ...trialSteps(solution, symbols),
  lengthStep(solution, symbols),
  centresStep(solution, symbols),
  { name: say('results.smallWrap'), lines: linesWith(symbols)('φ = π - 2*asin((D - d)/(2*C))') },
];
