import { MAKERS } from '../../../../core/calculators/families/workshop-tension/tableTension';
import {
  bando,
  corrections,
  label,
  notes,
  optibelt,
  stiffness,
} from '../../../../core/tables/workshop-tension.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, type Heading, type Part, type Sheet } from '../sheet';

const SECTION = heading('tension.section');
const INCHES = [heading('tension.from', 'in'), heading('tension.upTo', 'in')];
const WRAPPED = [heading('tension.new', 'N'), heading('tension.runIn', 'N')];
const COGGED = [heading('tension.coggedNew', 'N'), heading('tension.coggedRunIn', 'N')];
const SPEEDS = [heading('tension.speedFrom', 'rpm'), heading('tension.speedUpTo', 'rpm')];

const part = (name: string, head: Heading[], sections: Record<string, (number | null)[][]>): Part => ({
  title: say('tension.maker', { name }),
  blocks: [
    {
      title: heading('tension.title'),
      head: [SECTION, ...head],
      rows: Object.entries(sections).flatMap(([section, rows]) => rows.map((row) => [section, ...row])),
    },
  ],
});

const terms = columns(
  heading('titles.sections'),
  [SECTION, Object.keys(stiffness)],
  [heading('tension.stiffness', 'N'), Object.values(stiffness)],
);

export default {
  notes,
  corrections,
  parts: [
    part(MAKERS.optibelt, [heading('tension.upTo', 'mm'), ...WRAPPED, ...COGGED], optibelt),
    part(MAKERS.label, [...INCHES, ...SPEEDS, ...WRAPPED, ...COGGED], label),
    part(MAKERS.bando, [...INCHES, ...WRAPPED, heading('tension.runInLeast', 'N')], bando),
    { title: say('tension.stiffness'), blocks: [terms] },
  ],
} satisfies Sheet;
