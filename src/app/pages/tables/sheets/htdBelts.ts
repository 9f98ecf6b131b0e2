import { corrections, notes, profiles, advisedUpToRpm } from '../../../../core/tables/timing-htd.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, named, records, upTo, type Sheet } from '../sheet';
import { profileTitle, stockOf } from './timingStock';

const PROFILES = named(profiles);

const sizes = records(
  heading('titles.beltSizes'),
  PROFILES,
  [heading('columns.profile'), (row) => row.name],
  [heading('steps.referenceWidth', 'mm'), (row) => row.referenceWidthMm],
  [heading('columns.massPerMm', 'kg/m'), (row) => row.kgPerMPerMm],
  [heading('results.fittingAllowance', 'mm'), (row) => row.fittingAllowanceMm.oneFlanged],
  [heading('results.flangedFittingAllowance', 'mm'), (row) => row.fittingAllowanceMm.bothFlanged],
);

const teeth = matrix(
  heading('columns.advisedTeeth'),
  [heading('columns.profile'), PROFILES.map(({ name }) => name)],
  [heading('columns.speedUpTo', 'rpm'), advisedUpToRpm.map(upTo)],
  PROFILES.map(({ advisedLeastTeeth }) => advisedLeastTeeth),
);

export default {
  texts: ['timing-belt'],
  notes,
  corrections,
  parts: [
    { title: say('titles.profiles'), blocks: [sizes, teeth] },
    ...PROFILES.map((profile) => ({
      title: profileTitle(profile.name),
      folded: true,
      blocks: [
        matrix(
          heading('results.basicRating', 'W'),
          [heading('columns.smallPulleySpeed', 'rpm'), profile.rpm],
          [heading('columns.smallTeeth'), profile.teeth],
          profile.ratingW,
        ),
        columns(
          heading('results.widthFactor'),
          [heading('results.width', 'mm'), profile.widthsMm],
          [heading('columns.factor'), profile.widthFactor],
        ),
        columns(
          heading('results.lengthFactor'),
          [heading('columns.beltLengthUpTo', 'mm'), profile.lengthUpToMm.map(upTo)],
          [heading('columns.factor'), profile.lengthFactor],
        ),
        ...stockOf(profile),
      ],
    })),
  ],
} satisfies Sheet;
