/** The signal processing that finding a pluck needs. Rates and frequencies are in Hz. */

/** Reads past either end as silence. */
export const sampleAt = (samples: ArrayLike<number>, index: number): number => samples[index] ?? 0;

const hann = (index: number, length: number): number => Math.sin((Math.PI * (index + 0.5)) / length) ** 2;

export function meanSquare(samples: Float64Array): number {
  let sum = 0;
  for (const sample of samples) sum += sample * sample;
  return sum / Math.max(1, samples.length);
}

export function median(values: ArrayLike<number>): number {
  return sampleAt(Float64Array.from(values).sort(), values.length >> 1);
}

/** Keeps every `factor`-th sample, after a windowed-sinc low-pass at 0.45 of the new rate. Takes out any offset. */
export function decimate(samples: Float32Array, factor: number): Float64Array {
  const half = 8 * factor;
  const taps = Float64Array.from({ length: 2 * half + 1 }, (_, index) => {
    const x = (0.9 * Math.PI * (index - half)) / factor;
    return ((x === 0 ? 1 : Math.sin(x) / x) * hann(index, 2 * half + 1) * 0.9) / factor;
  });
  const kept = new Float64Array(Math.floor(samples.length / factor));
  let total = 0;
  for (let index = 0; index < kept.length; index++) {
    const from = index * factor - half;
    const end = Math.min(taps.length, samples.length - from);
    let sum = 0;
    for (let tap = Math.max(0, -from); tap < end; tap++)
      sum += (taps[tap] as number) * (samples[from + tap] as number);
    kept[index] = sum;
    total += sum;
  }
  return kept.map((sample) => sample - total / kept.length);
}

/** Radix-2 fast Fourier transform, in place. The length is a power of two. */
function fft(re: Float64Array, im: Float64Array): void {
  const size = re.length;
  for (let index = 1, mirror = 0; index < size; index++) {
    let bit = size >> 1;
    for (; mirror & bit; bit >>= 1) mirror ^= bit;
    mirror ^= bit;
    if (index > mirror) continue;
    const held = re[index] as number;
    re[index] = re[mirror] as number;
    re[mirror] = held;
  }
  for (let half = 1; half < size; half *= 2) {
    for (let offset = 0; offset < half; offset++) {
      const cos = Math.cos((Math.PI * offset) / half);
      const sin = -Math.sin((Math.PI * offset) / half);
      for (let a = offset; a < size; a += 2 * half) {
        const b = a + half;
        const real = (re[b] as number) * cos - (im[b] as number) * sin;
        const imaginary = (re[b] as number) * sin + (im[b] as number) * cos;
        re[b] = (re[a] as number) - real;
        im[b] = (im[a] as number) - imaginary;
        re[a] = (re[a] as number) + real;
        im[a] = (im[a] as number) + imaginary;
      }
    }
  }
}

/** Under a Hann window, padded to `size`. A steady sine of amplitude 1 peaks at 1. Bin k is at k·rate/size. */
export function spectrum(samples: Float64Array, size: number): Float64Array {
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  re.set(samples.map((sample, index) => (4 * sample * hann(index, samples.length)) / samples.length));
  fft(re, im);
  return re.subarray(0, size / 2).map((real, bin) => Math.sqrt(real ** 2 + (im[bin] as number) ** 2));
}

/** The top of the parabola through a peak and its neighbours, as a fractional bin. */
export function refinePeak(levels: Float64Array, bin: number): number {
  const [left = 0, top = 0, right = 0] = levels.subarray(bin - 1, bin + 2);
  const curve = left - 2 * top + right;
  return curve < 0 ? bin + (left - right) / (2 * curve) : bin;
}

/** A steady tone: cos·cos(step·n) + sin·sin(step·n) at sample n. */
export interface Tone {
  step: number;
  cos: number;
  sin: number;
}

/** The tone at each of some frequencies that fits the samples best, under a Hann window. */
export function fitTones(samples: Float64Array, rate: number, frequencies: number[]): Tone[] {
  const windowed = samples.map(
    (sample, index) => (4 * sample * hann(index, samples.length)) / samples.length,
  );
  return frequencies.map((frequency) => {
    const step = (2 * Math.PI * frequency) / rate;
    // Goertzel's recurrence, from the last sample back, so that the phase is that of the first.
    const twice = 2 * Math.cos(step);
    let last = 0;
    let before = 0;
    for (let index = windowed.length - 1; index >= 0; index--) {
      const next = (windowed[index] as number) + twice * last - before;
      before = last;
      last = next;
    }
    return { step, cos: last - before * Math.cos(step), sin: before * Math.sin(step) };
  });
}
