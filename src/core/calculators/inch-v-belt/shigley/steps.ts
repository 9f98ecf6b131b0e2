import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { sections, serviceFactor } from '../../../tables/shigley-v-belts.json';
import { say, type Value } from '../../../worksheet/message';
import { linesWith, overridden, type Step, type Symbols } from '../../../worksheet/step';
import { motorSteps } from '../../families/v-belt/motorSteps';
import type { Solution } from '../solve';
import { geometrySteps } from './geometrySteps';
import { lifeSteps, tensionSteps } from './lifeSteps';
import { ratingSteps } from './ratingSteps';
import { LETTER_NAMES } from './sections';
import type { Analysis } from './solve';
import { symbolsOf } from './symbols';
import { workshopSteps } from './workshopSteps';

const table = 'shigley-v-belts';

function serviceStep({ job, overrides }: Solution, symbols: Symbols): Step {
  const name = say('results.serviceFactor');
  if (overrides.serviceFactor) return overridden(name, 'K_s', job.serviceFactor);
  const range = serviceFactor[job.duty][job.startingTorque];
  return {
    name,
    text: say('steps.serviceRange', { hours: job.hoursPerDay }),
    lookup: {
      table,
      head: [say('fields.duty'), say('fields.startingTorque'), name],
      rows: [
        [
          say(`steps.shock.${job.duty}`),
          say(`options.startingTorque.${job.startingTorque}`),
          say('steps.range', { least: at(range, 0), most: at(range, 1) }),
        ],
      ],
    },
    lines: linesWith(symbols)('K_s'),
  };
}

function powerRange([least, most]: (number | null)[]): Value {
  const power = (hp: number): Value => q(toSi(hp, 'hp'), 'power');
  const from = power(least ?? 0);
  return most ? say('steps.range', { least: from, most: power(most) }) : say('steps.andUp', { least: from });
}

const sectionStep = ({ drive, job }: Solution): Step => ({
  name: say('steps.section'),
  text: say('steps.sectionByRange', {
    section: drive.section.name,
    diameter: q(drive.small.pitch, 'length'),
  }),
  lookup: {
    table,
    head: [say('results.section'), say('steps.minSheave'), say('steps.powerRange')],
    rows: LETTER_NAMES.filter((name) => name === drive.section.name || name === job.chartSection).map(
      (name) => [name, q(toSi(sections[name].minSheave, 'in'), 'length'), powerRange(sections[name].power)],
    ),
  },
});

/** Shigley, eqs. 17-19 and 17-20. */
function countSteps({ job, drive }: Solution, symbols: Symbols): Step[] {
  const { power, beltCount } = job.inputs;
  const lines = linesWith(symbols);
  const designPower = { name: say('results.designPower'), lines: lines('H_d = H_nom*K_s*n_d') };
  if (drive.unrated) return power ? [designPower] : [];
  if (!power) {
    const capacity = lines('N_b', 'H_d = N_b*H_a', 'H_nom = H_d/(K_s*n_d)');
    return [{ name: say('results.capacity'), text: say('steps.fullLoad'), lines: capacity }];
  }
  return [
    designPower,
    {
      name: say('results.beltCount'),
      text: say(beltCount ? 'steps.countGiven' : 'steps.countRounded'),
      lines: lines('N_0 = H_d/H_a', beltCount ? 'N_b' : 'N_b = ceil(N_0)'),
    },
  ];
}

/** The working in the order and the symbols of Shigley's example 17-4, then what a fitter needs. */
export function shigleySteps(solution: Solution, analysis: Analysis): Step[] {
  const { job, searched } = solution;
  const { tensions, life, safetyFactor } = analysis;
  const symbols = symbolsOf(solution, analysis);
  const lines = linesWith(symbols);
  const safety = { name: say('results.safetyFactor'), lines: lines('n_fs = H_a*N_b/(H_nom*K_s)') };
  return [
    ...motorSteps(solution).map((step) => ({ ...step, lines: lines('H_nom', 'n') })),
    serviceStep(solution, symbols),
    ...(searched ? [sectionStep(solution)] : []),
    ...geometrySteps(solution, symbols),
    ...ratingSteps(solution, symbols),
    ...countSteps(solution, symbols),
    ...(tensions ? tensionSteps(solution, tensions, symbols) : []),
    ...(safetyFactor ? [safety] : []),
    ...(life ? lifeSteps(solution, life, symbols) : []),
    { name: say('results.drivenSpeed'), lines: lines(job.speedUp ? 'n_2 = n*D/d' : 'n_2 = n*d/D') },
    ...(tensions ? workshopSteps(solution, symbols) : []),
  ];
}
