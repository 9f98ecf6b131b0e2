/** Synthesised sound. Each source is a function of the time in seconds. */
const TURN = 2 * Math.PI;

/** Seeded, and even between −1 and 1. */
export function noise(level, seed = 1) {
  let state = seed * 7919 + 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (level * state) / 2 ** 31;
  };
}

/** A knock, then partials that fade by e in `decay` seconds, the higher ones sooner. `stiffness` sharpens them. */
export function pluck(at, frequency, { levels = [1, 0.4, 0.2], decay = 0.25, stiffness = 0 } = {}) {
  const knock = noise(0.2, frequency);
  return (time) => {
    const since = time - at;
    if (since < 0 || since > 8 * decay) return 0;
    let sum = knock() * Math.exp(-since / 0.004);
    levels.forEach((level, index) => {
      const partial = frequency * (index + 1) * (1 + stiffness * index * (index + 2));
      sum +=
        0.2 *
        level *
        Math.exp((-since * (1 + 0.2 * index)) / decay) *
        Math.sin(TURN * partial * since + index);
    });
    return sum;
  };
}

export const hum = (frequency, level) => (time) =>
  level *
  (Math.sin(TURN * frequency * time + 1) +
    0.6 * Math.sin(TURN * 2 * frequency * time) +
    0.3 * Math.sin(TURN * 3 * frequency * time + 2));

/** A vowel: harmonics shaped by two formants, on a pitch that glides by the share `glide`. */
export function syllable(at, pitch, { length = 0.3, glide = -0.1, fading = false } = {}) {
  const levels = Array.from({ length: 10 }, (_, index) =>
    [600, 1200].reduce(
      (sum, formant) => sum + 0.08 / (1 + (((index + 1) * pitch - formant) / 150) ** 2),
      0.02,
    ),
  );
  return (time) => {
    const part = (time - at) / length;
    if (part < 0 || part > 1) return 0;
    const phase = TURN * pitch * length * (part + (glide * part ** 2) / 2);
    const envelope = fading ? Math.exp(-3 * part) : Math.sqrt(Math.sin(Math.PI * part));
    return envelope * levels.reduce((sum, level, index) => sum + level * Math.sin((index + 1) * phase), 0);
  };
}

export function record(seconds, rate, ...sources) {
  const samples = new Float32Array(Math.round(seconds * rate));
  for (const source of sources)
    for (let index = 0; index < samples.length; index++) samples[index] += source(index / rate);
  return samples;
}

/** A 16-bit mono WAV file. */
export function wav(samples, rate) {
  const file = Buffer.alloc(44 + 2 * samples.length);
  file.write('RIFF');
  file.write('WAVEfmt ', 8);
  file.write('data', 36);
  const fields = {
    4: file.length - 8,
    16: 16,
    20: 0x10001,
    24: rate,
    28: 2 * rate,
    32: 0x100002,
    40: 2 * samples.length,
  };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  samples.forEach((sample, index) => file.writeInt16LE(Math.round(sample * 32767), 44 + 2 * index));
  return file;
}
