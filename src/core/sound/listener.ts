import { findPlucks, LEAD_IN, LONGEST_NOTE, type Pluck } from './plucks';

/** New sound is examined in portions of this length, s. */
const PORTION = 0.25;
/** No more sound than this is ever held, s. */
const HELD = LEAD_IN + LONGEST_NOTE + 2 * PORTION;
/** An onset found again in the next portion has moved by less than this, s. */
const SAME_ONSET = 0.1;

/** Gives a function that takes a stream piece by piece, and returns each pluck once. */
export function createListener(sampleRate: number): (piece: Float32Array) => Pluck[] {
  let held = new Float32Array(0);
  /** Samples dropped from the start of the stream, and those not yet examined at its end. */
  let dropped = 0;
  let unheard = 0;
  let lastTime = -Infinity;
  return (piece) => {
    const joined = new Float32Array(held.length + piece.length);
    joined.set(held);
    joined.set(piece, held.length);
    held = joined;
    unheard += piece.length;
    if (unheard < PORTION * sampleRate) return [];

    const start = dropped / sampleRate;
    const plucks = findPlucks(held, sampleRate, lastTime + SAME_ONSET - start).map((pluck) => ({
      ...pluck,
      time: start + pluck.time,
    }));
    lastTime = plucks.at(-1)?.time ?? lastTime;
    const spare = Math.max(0, held.length - Math.round((HELD - PORTION) * sampleRate));
    held = held.subarray(spare);
    dropped += spare;
    unheard = 0;
    return plucks;
  };
}
