import {
  fourPoleMidShaftLoad,
  iec,
  nema,
  notes,
  radialLoad,
  shafts,
} from '../../../../core/tables/motors.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, named, records, type Sheet } from '../sheet';

const FRAME = heading('columns.frame');

const loads = Object.entries(radialLoad).flatMap(([frame, byPoles]) =>
  Object.entries(byPoles).map(([poles, figures]) => ({ frame, poles: Number(poles), figures })),
);

const shaftBlocks = [
  records(
    heading('titles.shafts'),
    Object.entries(shafts),
    [FRAME, ([frame]) => frame],
    [heading('columns.shaftDiameter', 'mm'), ([, sizes]) => sizes[0] ?? null],
    [heading('columns.shaftLength', 'mm'), ([, sizes]) => sizes[1] ?? null],
    [heading('columns.twoPoleDiameter', 'mm'), ([, sizes]) => sizes[2] ?? sizes[0] ?? null],
    [heading('columns.twoPoleLength', 'mm'), ([, sizes]) => sizes[3] ?? sizes[1] ?? null],
  ),
  records(
    heading('titles.radialLoad'),
    loads,
    [FRAME, ({ frame, poles }) => [frame, say('titles.poles', { poles })]],
    [heading('columns.atShoulder', 'N'), ({ figures }) => figures[0] ?? null],
    [heading('columns.atMiddle', 'N'), ({ figures }) => figures[1] ?? null],
    [heading('columns.atEnd', 'N'), ({ figures }) => figures[2] ?? null],
  ),
  columns(
    heading('titles.secondMaker'),
    [FRAME, Object.keys(fourPoleMidShaftLoad)],
    [heading('columns.atMiddle', 'N'), Object.values(fourPoleMidShaftLoad)],
  ),
];

export default {
  texts: ['v-belt-tables'],
  notes,
  parts: [
    {
      title: say('titles.iec'),
      blocks: named(iec).map(({ name, power, frame, speed }) =>
        columns(
          { label: say('titles.poles', { poles: Number(name) }) },
          [heading('columns.power', 'kW'), power],
          [FRAME, frame],
          [heading('columns.speed', 'rpm'), speed],
        ),
      ),
    },
    { title: say('titles.shafts'), folded: true, blocks: shaftBlocks },
    {
      title: say('titles.nema'),
      folded: true,
      blocks: (['narrow', 'classical'] as const).map((kind) =>
        matrix(
          heading(kind === 'narrow' ? 'titles.narrowSheave' : 'titles.classicalSheave', 'in'),
          [heading('columns.power', 'hp'), nema.power],
          [heading('columns.speed', 'rpm'), nema.speed],
          nema[kind],
        ),
      ),
    },
  ],
} satisfies Sheet;
