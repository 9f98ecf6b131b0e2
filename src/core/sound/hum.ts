import { fitTones, type Tone } from './signal';

const MAINS_HZ = [50, 60];
const HARMONICS = [1, 2, 3, 4, 5, 6];
/** A grid's frequency is sought this far either side of its nominal one, in these steps, Hz. */
const DRIFT_HZ = 0.3;
const STEP_HZ = 0.02;

const powerOf = (tones: Tone[]): number => tones.reduce((sum, { cos, sin }) => sum + cos ** 2 + sin ** 2, 0);

/**
 * Measures mains hum in the first `quiet` samples and subtracts its continuation from all of them. Unlike a notch
 * filter, this leaves a belt that sounds at 50 Hz audible.
 */
export function withoutHum(samples: Float64Array, rate: number, quiet: number): Float64Array {
  const steps = Math.round(DRIFT_HZ / STEP_HZ);
  const frequencies = MAINS_HZ.flatMap((mains) =>
    Array.from({ length: 2 * steps + 1 }, (_, index) => mains + (index - steps) * STEP_HZ),
  ).flatMap((mains) => HARMONICS.map((harmonic) => harmonic * mains));
  const tones = fitTones(samples.subarray(0, quiet), rate, frequencies);
  let hum: Tone[] = [];
  for (let from = 0; from < tones.length; from += HARMONICS.length) {
    const series = tones.slice(from, from + HARMONICS.length);
    if (powerOf(series) > powerOf(hum)) hum = series;
  }
  return samples.map((sample, index) => {
    let rest = sample;
    for (const { step, cos, sin } of hum) rest -= cos * Math.cos(step * index) + sin * Math.sin(step * index);
    return rest;
  });
}
