import { q } from '../../../quantity/quantity';
import { say, type Message } from '../../../worksheet/message';

/** "49 mm longer" or "49 mm shorter". */
export const differenceOf = (difference: number): Message =>
  say(difference < 0 ? 'answer.shorter' : 'answer.longer', { by: q(Math.abs(difference), 'length', 'tape') });

/** A movement too small to measure with a tape, m. */
const NO_MOVE = 0.0005;

/** How far the motor goes out, or in. */
export function moveOf(shift: number): Message {
  if (Math.abs(shift) < NO_MOVE) return say('lead.stay');
  return say(shift > 0 ? 'lead.out' : 'lead.in', { by: q(Math.abs(shift), 'length', 'tape') });
}
