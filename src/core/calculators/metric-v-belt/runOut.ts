import { atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { at, bandFrom } from '../../tables/lookup';
import { runOut } from '../../tables/metric-v-belts.json';
import { note, type Note } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import type { Drive } from '../families/v-belt/drive';
import type { Pulley } from '../families/v-belt/method';

/**
 * Permitted rim run-out of each pulley: table 2 of the Polish worked example, for datum diameters to 250 mm.
 * A diameter between two of its bands takes the tighter figure.
 */
export function runOutNote({ small, large }: Drive): Note {
  const figureFor = ({ datum }: Pulley): Message => {
    const mm = fromSi(datum, 'mm');
    if (!atMost(mm, runOut.largestDiameter))
      return say('runOut.unknown', { largest: q(toSi(runOut.largestDiameter, 'mm'), 'length') });
    const tolerance = at(runOut.tolerance, Math.max(0, bandFrom(runOut.fromDiameter, mm)));
    return say('runOut.atMost', { value: q(toSi(tolerance, 'mm'), 'length', 'machined') });
  };
  return note('run-out', { small: figureFor(small), large: figureFor(large) });
}
