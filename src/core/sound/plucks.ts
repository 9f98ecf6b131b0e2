/** Finds the plucks of a belt's span in recorded sound. Times are in seconds and frequencies in Hz. */
import { fundamentalOf } from './fundamental';
import { withoutHum } from './hum';
import { decimate, meanSquare, median, sampleAt } from './signal';

/** High enough for the third harmonic of the highest fundamental. */
const WORKING_RATE = 4400;
/** Loudness is measured over one period of the lowest note, in steps of a fifth of that. */
const FRAME = 0.05;
const STEP = 0.01;
/** What is heard before a pluck is its background. */
export const LEAD_IN = 0.4;
/** The knock of the finger is left out of the note. */
const KNOCK = 0.02;
const SHORTEST_NOTE = 0.15;
export const LONGEST_NOTE = 0.8;
/** A pluck raises the power by this factor, and above the quietest sound that counts (−80 dB of full scale). */
const RISE = 2.5;
const QUIETEST = 1e-8;
/** A note has ended when its power has fallen to this share. */
const FADED = 0.003;
/** A pluck loses at least this factor of power from each third of its note to the next. */
const DECAY = 1.25;

export const PLUCKS_NEEDED = 3;
/** Plucks agree when the highest is no more than this share above the lowest. */
const AGREEMENT = 0.02;
/** Older plucks than these no longer count, since the belt may have been adjusted. */
const PLUCKS_REMEMBERED = 5;

export interface Pluck {
  time: number;
  /** Undefined for a sudden sound that is no clear, decaying note. */
  frequency?: number;
}

/** The power of the frame that starts at each step. */
function loudness(samples: Float64Array, step: number): number[] {
  const frame = step * Math.round(FRAME / STEP);
  const length = Math.max(0, Math.floor((samples.length - frame) / step) + 1);
  return Array.from({ length }, (_, index) =>
    meanSquare(samples.subarray(index * step, index * step + frame)),
  );
}

/** The steps at which the sound becomes suddenly louder. */
function onsetsOf(powers: number[]): number[] {
  const frame = Math.round(FRAME / STEP);
  const onsets: number[] = [];
  for (let index = 3 * frame; index < powers.length; index++) {
    const before = Math.max(QUIETEST, ...powers.slice(index - 3 * frame, index - frame + 1));
    if (sampleAt(powers, index) < RISE * before) continue;
    // The first frame to catch a pluck has it at its end; the loudest starts with it.
    const rising = powers.slice(index, index + frame + 1);
    index += rising.indexOf(Math.max(...rising));
    onsets.push(index);
    index += 2 * frame;
  }
  return onsets;
}

/** `sound` has `quiet` samples of background, and the pluck at `onset`. */
function noteOf(sound: Float64Array, rate: number, quiet: number, onset: number): number | undefined {
  const clean = withoutHum(sound, rate, quiet);
  const before = clean.subarray(0, quiet);
  const ringing = clean.subarray(onset + Math.round(KNOCK * rate));
  const step = Math.round(STEP * rate);
  const powers = loudness(ringing, step);
  const background = meanSquare(before);
  const end = powers.findIndex((power) => power < Math.max(FADED * sampleAt(powers, 0), 1.2 * background));
  const note = end < 0 ? ringing : ringing.subarray(0, end * step + Math.round(FRAME * rate));
  if (note.length < SHORTEST_NOTE * rate) return undefined;

  const third = Math.floor(note.length / 3);
  const [first = 0, second = 0, last = 0] = [0, 1, 2].map(
    (part) => meanSquare(note.subarray(part * third, (part + 1) * third)) - background,
  );
  return first > DECAY * second && second > DECAY * last ? fundamentalOf(note, before, rate) : undefined;
}

/**
 * Every sudden sound after the time `after`, with its fundamental if it is a plucked note of 20 to 600 Hz. One needs
 * `LEAD_IN` before it and `LONGEST_NOTE` after it, so a pluck that is still sounding is left for the next call.
 */
export function findPlucks(recording: Float32Array, sampleRate: number, after = 0): Pluck[] {
  const factor = Math.max(1, Math.floor(sampleRate / WORKING_RATE));
  const rate = sampleRate / factor;
  const samples = decimate(recording, factor);
  const count = (seconds: number): number => Math.round(seconds * rate);
  const onsets = onsetsOf(loudness(samples, count(STEP))).map((index) => index * count(STEP));
  return onsets.flatMap((onset, index) => {
    const from = onset - count(LEAD_IN);
    const longest = onset + count(LONGEST_NOTE);
    if (from < 0 || longest > samples.length || onset < count(after)) return [];
    const end = Math.min(longest, (onsets[index + 1] ?? Infinity) - count(FRAME));
    const frequency = noteOf(samples.subarray(from, end), rate, count(LEAD_IN - FRAME), onset - from);
    return { time: onset / rate, frequency };
  });
}

/** The largest set of recent notes that agree with each other and include the latest. */
export function agreeing(notes: number[]): number[] {
  const recent = notes.slice(-PLUCKS_REMEMBERED);
  const latest = recent.at(-1) ?? 0;
  return recent
    .map((lowest) => recent.filter((note) => note >= lowest && note <= lowest * (1 + AGREEMENT)))
    .filter((set) => set.includes(latest))
    .reduce((largest, set) => (set.length > largest.length ? set : largest), []);
}

/** The reading, once enough plucks agree. */
export function agreedFrequency(notes: number[]): number | undefined {
  const set = agreeing(notes);
  return set.length >= PLUCKS_NEEDED ? median(set) : undefined;
}
