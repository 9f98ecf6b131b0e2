import { same } from '../../../quantity/compare';
import { q, type Quantity } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import type { Report, ResultGroup } from '../../../worksheet/calculator';
import { note, unchecked, type Note } from '../../../worksheet/findings';
import { say, term } from '../../../worksheet/message';
import { inchBelt } from '../../families/sections/inch';
import type { VBeltSolution } from '../../families/v-belt/solve';
import type { Life } from './life';
import type { Analysis } from './solve';

const lifeShown = ({ time, basis }: Life): Quantity =>
  q(time, 'h', basis === 'more-than' ? 'moreThan' : 'life');

function groupsOf({ tensions, life, safetyFactor }: Analysis): ResultGroup[] {
  if (!tensions || !life) return [];
  const { passes } = at(life.ranges, -1);
  return [
    {
      title: 'groups.beltTensions',
      results: {
        centrifugalTension: q(tensions.centrifugal, 'force'),
        effectivePull: q(tensions.pull, 'force'),
        tightTension: q(tensions.tight, 'force'),
        slackTension: q(tensions.slack, 'force'),
        initialTension: q(tensions.initial, 'force'),
      },
    },
    {
      title: 'groups.life',
      results: {
        safetyFactor,
        smallPeakTension: q(life.peaks[0], 'force'),
        largePeakTension: q(life.peaks[1], 'force'),
        billionPasses: passes / 1e9,
        life: lifeShown(life),
        lifeBasis: term(life.basis, `steps.lifeBasis.${life.basis}`),
      },
    },
    // Too many digits to read, but what a program wants.
    { title: 'groups.life', hidden: true, results: { passes } },
  ];
}

function notesOf({ drive }: VBeltSolution, { life, standardCount }: Analysis): Note[] {
  const { section, belt, rating } = drive;
  const listed = section.narrow ? belt.length : inchBelt(section.name, belt.size).length;
  return [
    section.narrow ? note('shigley-narrow') : note('shigley-ratings'),
    ...(standardCount ? [note('count-by-standard', { number: standardCount })] : []),
    ...(rating?.estimate ? [note('shigley-too-fast')] : []),
    ...(same(listed, belt.length) || !section.belts.some(({ length }) => same(length, belt.length))
      ? []
      : [note('shigley-length', { belt: belt.name, length: q(listed, 'length') })]),
    ...(section.name === 'E' ? [note('shigley-grooves')] : []),
    ...(life?.basis === 'more-than' ? [note('life-more-than')] : []),
    ...(life?.basis === 'extrapolated' ? [note('life-extrapolated')] : []),
    ...(life ? [note('life-caveat'), note('shigley-rest-tension')] : []),
  ];
}

/** The pitch diameters repeat the diameters, and the book has no chart. Programs still get them. */
function withoutRepeats({ results, ...group }: ResultGroup): ResultGroup[] {
  const { smallPitchDiameter, largePitchDiameter, chartSection, ...shown } = results;
  return [
    { ...group, results: shown },
    { ...group, hidden: true, results: { smallPitchDiameter, largePitchDiameter, chartSection } },
  ];
}

/** They assume that the belts carry the load without slipping. */
const LOAD_RESULTS = [
  'tightTension',
  'slackTension',
  'initialTension',
  'smallPeakTension',
  'largePeakTension',
  'passes',
  'billionPasses',
  'life',
  'lifeBasis',
];

/** The inch calculator's report, with Shigley's tensions, factor of safety and life. */
export function withAnalysis(report: Report, solution: VBeltSolution, analysis: Analysis): Report {
  const { groups, checks, notes, estimates = [] } = report;
  const { job, drive } = solution;
  const afterRating = groups.findIndex(({ title }) => title === 'groups.rating') + 1;
  const reason = say('unmade.shigleyNarrow', { section: drive.section.name });
  return {
    ...report,
    groups: [...groups.slice(0, afterRating), ...groupsOf(analysis), ...groups.slice(afterRating)].flatMap(
      withoutRepeats,
    ),
    keyFigures: analysis.life
      ? [
          ...(report.keyFigures ?? []).slice(0, 1),
          job.inputs.power ? 'safetyFactor' : 'capacity',
          'life',
          'ratingPerBelt',
          'tightTension',
          'initialTension',
          'staticTension',
          'spanFrequency',
        ]
      : report.keyFigures,
    checks: checks.map((made) => (made.voids ? { ...made, voids: [...made.voids, ...LOAD_RESULTS] } : made)),
    unchecked: report.unchecked?.map((unmade) =>
      drive.section.narrow && unmade.field === 'basicRating'
        ? unchecked('overloaded', 'basicRating', { reason })
        : unmade,
    ),
    // The book has ranges of power in place of a chart, and the working shows them.
    notes: [...notesOf(solution, analysis), ...notes.filter(({ code }) => code !== 'left-the-chart')],
    estimates: [
      ...estimates,
      'passes',
      'billionPasses',
      'life',
      ...(drive.rating?.estimate ? ['safetyFactor'] : []),
    ],
    assumed: { ...report.assumed, designFactor: job.designFactor },
  };
}
