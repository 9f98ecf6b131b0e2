import {
  corrections,
  notes,
  profiles,
  leastTeethBelowRpm,
} from '../../../../core/tables/timing-trapezoidal.json';
import { say } from '../../../../core/worksheet/message';
import { heading, matrix, named, records, type Sheet } from '../sheet';
import { profileTitle, stockOf } from './timingStock';

const PROFILES = named(profiles);

const sizes = records(
  heading('titles.beltSizes'),
  PROFILES,
  [heading('columns.profile'), (row) => row.name],
  [heading('steps.referenceWidth', 'mm'), (row) => row.referenceWidthMm],
  [heading('steps.allowableTension', 'N'), (row) => row.allowableTensionN],
  [heading('columns.mass', 'kg/m'), (row) => row.kgPerM],
  [heading('columns.massPerMm', 'kg/m'), (row) => row.makerKgPerMPerMm],
  [heading('columns.maxBeltSpeed', 'm/s'), (row) => row.maxSpeedMPerS],
);

const teeth = matrix(
  heading('columns.leastTeeth'),
  [heading('columns.profile'), PROFILES.map(({ name }) => name)],
  [heading('columns.speedBelow', 'rpm'), leastTeethBelowRpm],
  PROFILES.map(({ leastTeeth }) => leastTeeth),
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
      blocks: [{ title: heading('results.width', 'mm'), sizes: profile.widthsMm }, ...stockOf(profile)],
    })),
  ],
} satisfies Sheet;
