import {
  gtStockBeltTeeth,
  meshFactor,
  notes,
  profiles,
  tension,
} from '../../../../core/tables/timing-belts.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, named, records, type Sheet } from '../sheet';
import { profileTitle } from './timingStock';

const pitches = records(
  heading('titles.profiles'),
  named(profiles),
  [heading('columns.profile'), (profile) => profile.name],
  [heading('columns.pitch', 'mm'), (profile) => profile.pitchMm],
  [heading('columns.pitchLessOutside', 'mm'), (profile) => profile.pitchMinusOutsideDiameterMm],
);

const mesh = columns(
  heading('titles.meshFactor'),
  [heading('columns.teethInMesh'), meshFactor.teeth],
  [heading('columns.factor'), meshFactor.factor],
);

const working = records(
  heading('results.workingTension'),
  named(tension),
  [heading('columns.profile'), (row) => row.name],
  [heading('columns.workingPerInch', 'N'), (row) => row.workingNPerInch],
);

const tensions = named(tension).map(({ name, widthsMm, tensionN }) =>
  columns(
    { label: profileTitle(name) },
    [heading('results.width', 'mm'), widthsMm],
    [heading('results.staticTension', 'N'), tensionN],
  ),
);

const lengths = Object.entries(gtStockBeltTeeth).map(([name, sizes]) => ({
  title: { label: profileTitle(name) },
  sizes,
}));

export default {
  texts: ['timing-belt'],
  notes,
  parts: [
    { title: say('titles.pulleysAndBelts'), blocks: [pitches, mesh] },
    { title: say('groups.tension'), blocks: [working, ...tensions] },
    { title: say('titles.stockBeltTeeth'), blocks: lengths },
  ],
} satisfies Sheet;
