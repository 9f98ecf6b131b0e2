import { tableTension, type TableTension } from '../workshop-tension/tableTension';
import type { Drive } from './drive';

/** What a maker's workshop table asks of this drive's belts, whatever their load. */
export const workshopFigureOf = ({ section, small, smallSpeed }: Drive): TableTension | undefined =>
  tableTension({
    section: section.name,
    system: section.table === 'metric-v-belts' ? 'metric' : 'inch',
    smallDiameter: small.datum,
    smallSpeed,
  });
