import { corrections, notes, profiles } from '../../../../core/tables/timing-polyurethane.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, named, records, type Sheet } from '../sheet';
import { profileTitle, stockOf } from './timingStock';

const PROFILES = named(profiles);

const limits = records(
  heading('titles.limits'),
  PROFILES,
  [heading('columns.profile'), (row) => row.name],
  [heading('columns.leastTeeth'), (row) => row.leastTeeth],
  [heading('columns.maxBeltSpeed', 'm/s'), (row) => row.maxSpeedMPerS],
);

export default {
  texts: ['timing-belt'],
  notes,
  corrections,
  parts: [
    { title: say('titles.profiles'), blocks: [limits] },
    ...PROFILES.map((profile) => ({
      title: profileTitle(profile.name),
      folded: true,
      blocks: [
        columns(
          heading('titles.beltSizes'),
          [heading('results.width', 'mm'), profile.widthsMm],
          [heading('results.cordLimit', 'N'), profile.cordLimitN],
          [heading('columns.mass', 'kg/m'), profile.kgPerM],
        ),
        columns(
          heading('results.toothForce'),
          [heading('columns.smallPulleySpeed', 'rpm'), profile.rpm],
          [heading('columns.forcePerCm', 'N'), profile.toothForceNPerCm],
        ),
        ...stockOf(profile),
      ],
    })),
  ],
} satisfies Sheet;
