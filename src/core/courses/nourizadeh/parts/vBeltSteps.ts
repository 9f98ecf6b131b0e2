import { USUAL_CENTRES } from '../../../calculators/families/v-belt/belt';
import { symbolsOf } from '../../../calculators/families/v-belt/symbols';
import type { Solution } from '../../../calculators/inch-v-belt/solve';
import { approximateLength, handCentreDistance } from '../../../geometry/twoPulleys';
import { same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { empirical, linesWith, type Step, type Symbols } from '../../../worksheet/step';
import type { StandardSteps } from '../../course';
import { amended, beyondCourse, renamed, renamedLine, withTableAxis } from '../../steps';
import { approximate, distance, span, wrap, type LoopNames } from './geometry';
import { SYMBOLS, symbolsFor } from './vBeltSymbols';

/** A solution, with the course's symbols for it and their values. */
interface Working extends Solution {
  standard: StandardSteps;
  names: Record<string, string>;
  /** The diameters that go with the belt's length, and the real centre distance. */
  loop: LoopNames;
  values: Symbols;
}

function workingOf(solution: Solution, standard: StandardSteps): Working {
  const { small, large, loop, trial } = solution.drive;
  const names: Record<string, string> = { ...SYMBOLS, ...symbolsFor(solution) };
  const hand = handCentreDistance(loop);
  const C = names.C as string;
  return {
    ...solution,
    standard,
    names,
    loop: solution.method.lengthBasis === 'pitch' ? { d: 'd_p', D: 'D_p', C } : { d: 'd_d', D: 'D_d', C },
    values: {
      K: q(hand.k, 'length'),
      C_m: q(hand.distance, 'length'),
      ...(trial && { C: q(trial.centreDistance, 'length'), L: q(approximateLength(trial), 'length') }),
      ...renamed(
        {
          ...symbolsOf(solution),
          d: q(small.datum, 'length'),
          D: q(large.datum, 'length'),
          ...(trial && { L_0: q(trial.length, 'length') }),
        },
        names,
      ),
    },
  };
}

function dataSteps({ job, inputs, standard, names, values }: Working): Step[] {
  const given = [
    names.n_1,
    inputs.drivenSpeed && names.n_w,
    job.inputs.power && 'P_T',
    inputs.centreDistance && values.C && 'C',
  ].filter((symbol) => typeof symbol === 'string');
  const service = standard.take('results.serviceFactor', 'results.designPower');
  return [
    ...standard.take('fields.motor'),
    { name: say('steps.data'), text: say('steps.conversions'), lines: linesWith(values)(...given) },
    ...(job.serviceFactor === 1 ? [] : service),
    ...standard.take('steps.section'),
  ];
}

function pulleySteps({ drive, inputs, standard, values }: Working): Step[] {
  const lines = linesWith(values);
  const ratio = standard.take('steps.wantedRatio');
  const exact = inputs.largeDiameter === undefined && inputs.largeSize !== 'rounded';
  // A combination groove has other heights on a larger pulley.
  const sameGroove = same(drive.small.groove.aboveDatum, drive.large.groove.aboveDatum);
  const large = standard.take('steps.largePulley').map((step) => ({
    ...step,
    lines: step.lines?.map((line) => renamedLine(line, sameGroove ? {} : { h_d: 'h_dD', a_p: 'a_pD' })),
  }));
  return [
    {
      name: say('results.smallDiameter'),
      lookup: {
        table: drive.section.table,
        head: [say('results.section'), say('steps.leastDiameter')],
        rows: [[drive.section.name, q(drive.section.minDiameter, 'length')]],
      },
      lines: lines('d_d'),
    },
    ...standard.take('results.smallPitchDiameter'),
    ...(exact ? amended(large, lines('D_p = d_p*n_d/n_D')) : [...ratio, ...large]),
  ];
}

function lengthSteps({ drive, standard, names, loop, values }: Working): Step[] {
  const lines = linesWith(values);
  const exactLength = names.L_0 === 'L_e';
  const exactDistance = loop.C === 'C_e';
  const usual = lines(`C = ${USUAL_CENTRES}*(${loop.D} + ${loop.d})`);
  const trial: Partial<Step> = {
    text: say(exactLength ? 'steps.approximateAndExact' : 'steps.approximate'),
    lines: lines(approximate('L', { ...loop, C: 'C' }, 'open'), ...(exactLength ? ['L_e'] : [])),
  };
  return [
    ...amended(standard.take('fields.centreDistance'), usual),
    ...(drive.trial ? amended(standard.take('results.trialLength'), [], trial) : []),
    ...standard.take('results.belt'),
    ...amended(standard.take('results.centreDistance'), [], {
      text: exactDistance ? say('steps.exactCentres') : undefined,
      lines: lines(...distance('C_m', loop, 'L_S'), ...(exactDistance ? ['C_e'] : [])),
    }),
  ];
}

/** Equations 7 to 13 with their constants written out. The bracket has a line of its own, to fit a phone. */
function ratingSteps({ drive: { rating }, standard }: Working): Step[] {
  const taken = standard.take('results.speedRatioFactor', 'results.basicRating');
  if (!rating || !('constants' in rating)) return taken;
  const [k_1, k_2, k_3, k_4] = rating.constants;
  const values = {
    n_d: 1000 * rating.r,
    r: rating.r,
    d_p: rating.p,
    k: rating.bracket,
    K_SR: rating.band.factor,
    HP: q(rating.power, 'hp'),
  };
  const lines = [
    ...linesWith(values)('r = n_d/1000', `k = ${k_1} - ${k_2}/d_p - ${k_3}*(d_p*r)^2 - ${k_4}*log10(d_p*r)`),
    empirical(`HP = d_p*r*k + ${k_2}*r*(1 - 1/K_SR)`, values),
  ];
  return taken.map((step) =>
    step.name.key === 'results.basicRating' ? { ...step, lookup: undefined, lines } : step,
  );
}

function countSteps({ job, standard, loop, values }: Working): Step[] {
  const lines = linesWith(values);
  const arc = withTableAxis(standard.take('results.arcFactor'), 'x');
  const carried = job.serviceFactor === 1 ? { lines: lines('N', 'P_T = N*P_m') } : {};
  return [
    ...standard.take('results.lengthFactor'),
    ...amended(arc, lines(`x = (${loop.D} - ${loop.d})/${loop.C}`)),
    ...amended(standard.take('results.ratingPerBelt'), lines('P_m = K_L*K_θ*HP')),
    ...standard.take('results.beltCount'),
    ...amended(standard.take('results.capacity'), [], carried),
  ];
}

function furtherSteps({ job, drive, standard, loop, values }: Working): Step[] {
  const lines = linesWith(values);
  const speed = standard.take('results.drivenSpeed');
  const geometry = lines(wrap('θ_d', loop, 'open', 'small'), span(loop, 'open'));
  return beyondCourse([
    ...(job.inputs.drivenSpeed && drive.speedError === 0 ? [] : speed),
    ...amended(standard.take('steps.wrapAndSpan'), [], { lines: geometry }),
    ...standard.rest(),
  ]);
}

/** The thirteen steps of the text's worked example. */
export function steps(solution: Solution, standard: StandardSteps): Step[] {
  const working = workingOf(solution, standard);
  return [dataSteps, pulleySteps, lengthSteps, ratingSteps, countSteps, furtherSteps].flatMap((part) =>
    part(working),
  );
}
