/** The pitch of one note, from its spectrum. It is never told what frequency is wanted. */
import { meanSquare, median, refinePeak, sampleAt, spectrum } from './signal';

/** The fundamentals that can be read, Hz. */
export const AUDIBLE = { least: 20, most: 600 } as const;

const FFT_SIZE = 8192;
/** A partial stands this many times above the noise, and above what sounded there before the pluck. */
const OVER_NOISE = 4.5;
const OVER_BACKGROUND = 2.5;
/** A partial falls by this factor from the start of the note to its end. What is left of the hum does not. */
const FADING = 1.15;
/** Of the loudest partial. The window's own side lobes reach 0.027. */
const WEAKEST_PARTIAL = 0.04;
/** A stiff belt's overtones are a little sharp of whole multiples. */
const HARMONIC_TOLERANCE = 0.025;
/** The loudest partial may be up to this harmonic. */
const HIGHEST_LOUDEST = 4;
/** The harmonics' least share of the power: of all partials, and of all that the pluck added. */
const HARMONIC_SHARE = 0.85;
const TONAL_SHARE = 0.6;
/** The most that the pitch may move between the halves of the note. A voice moves more. */
const MOST_GLIDE = 0.015;
/** The fundamental is read from its own peak when that is this sure; otherwise its overtones help. */
const SURE_WITHIN = 0.002;

interface Partial {
  frequency: number;
  level: number;
  /** The scatter of `frequency` that the noise causes, Hz. */
  scatter: number;
}

interface Harmonic extends Partial {
  order: number;
}

const powerOf = (partials: Partial[]): number => partials.reduce((sum, { level }) => sum + level ** 2, 0);

function partialsOf(
  levels: Float64Array,
  background: Float64Array,
  rate: number,
  seconds: number,
): Partial[] {
  const binHz = rate / FFT_SIZE;
  const lobe = Math.ceil(1.5 / seconds / binHz);
  const around = (bin: number, reach: number): Float64Array =>
    levels.subarray(Math.max(0, bin - reach), bin + reach + 1);
  const first = Math.floor((0.75 * AUDIBLE.least) / binHz);
  const loudest = Math.max(...levels.subarray(first));
  const partials: Partial[] = [];
  for (let bin = first; bin < levels.length - 1; bin++) {
    const level = sampleAt(levels, bin);
    if (level <= WEAKEST_PARTIAL * loudest || level < OVER_BACKGROUND * sampleAt(background, bin)) continue;
    if (around(bin, lobe).some((other) => other > level)) continue;
    const noise = median(around(bin, Math.max(15 * lobe, Math.round(150 / binHz))));
    if (level < OVER_NOISE * noise) continue;
    partials.push({ frequency: refinePeak(levels, bin) * binHz, level, scatter: noise / level / seconds });
  }
  return partials;
}

const harmonicsOf = (partials: Partial[], fundamental: number): Harmonic[] =>
  partials
    .map((partial) => ({ ...partial, order: Math.round(partial.frequency / fundamental) }))
    .filter(({ frequency, order }) => {
      const off = Math.abs(frequency / fundamental - order);
      return order > 0 && off < Math.min(0.2, HARMONIC_TOLERANCE * order);
    });

/** The harmonic series of the loudest partial. A lower fundamental must explain more, and by its first harmonics. */
function seriesOf(partials: Partial[], loudest: Partial): Harmonic[] {
  let series: Harmonic[] = [];
  for (let order = 1; order <= HIGHEST_LOUDEST; order++) {
    const found = harmonicsOf(partials, loudest.frequency / order);
    const has = (wanted: number): boolean => found.some((harmonic) => harmonic.order === wanted);
    // A small microphone may miss a low fundamental altogether.
    const founded = has(1) || (has(3) && (has(2) || (has(4) && has(5))));
    if (founded && powerOf(found) > powerOf(series)) series = found;
  }
  return series;
}

function pitchOf(series: Harmonic[]): number {
  const own = series.find(({ order }) => order === 1);
  if (own && own.scatter < SURE_WITHIN * own.frequency) return own.frequency;
  let sum = 0;
  let weights = 0;
  for (const { frequency, level, order } of series.slice(0, 3)) {
    const weight = (level * order) ** 2;
    sum += (weight * frequency) / order;
    weights += weight;
  }
  return sum / weights;
}

/** The highest peak within `reach` of a bin, as a fractional bin. */
function peakNear(levels: Float64Array, bin: number, reach: number): number {
  const from = Math.round(bin - reach);
  const near = levels.subarray(from, Math.round(bin + reach));
  return refinePeak(levels, from + near.indexOf(Math.max(...near)));
}

/**
 * The fundamental of a note, Hz, or undefined if it has no clear, steady one in the audible range. `before` is the
 * sound that preceded it. Each has at most 8192 samples, at a rate of about 4 kHz.
 */
export function fundamentalOf(note: Float64Array, before: Float64Array, rate: number): number | undefined {
  const levels = spectrum(note, FFT_SIZE);
  const background = spectrum(before.subarray(-note.length), FFT_SIZE);
  const seconds = note.length / rate;
  const binHz = rate / FFT_SIZE;
  const part = Math.round(0.6 * note.length);
  const early = spectrum(note.subarray(0, part), FFT_SIZE);
  const late = spectrum(note.subarray(-part), FFT_SIZE);
  const partials = partialsOf(levels, background, rate, seconds).filter(({ frequency }) => {
    const bin = Math.round(frequency / binHz);
    return sampleAt(early, bin) > FADING * sampleAt(late, bin);
  });
  const [loudest] = [...partials].sort((a, b) => b.level - a.level);
  if (!loudest) return undefined;
  const series = seriesOf(partials, loudest);
  if (powerOf(series) < HARMONIC_SHARE * powerOf(partials)) return undefined;

  const inSeries = levels.filter((_, bin) =>
    series.some(({ frequency }) => Math.abs(bin * binHz - frequency) < 2.5 / seconds),
  );
  const total = (bins: Float64Array): number => meanSquare(bins) * bins.length;
  if (total(inSeries) < TONAL_SHARE * (total(levels) - total(background))) return undefined;

  const pitch = pitchOf(series);
  const audible = pitch > 0.97 * AUDIBLE.least && pitch < 1.03 * AUDIBLE.most;
  const peakIn = (half: Float64Array): number =>
    binHz * peakNear(half, loudest.frequency / binHz, pitch / 3 / binHz);
  const steady =
    Math.abs(peakIn(late) - peakIn(early)) < MOST_GLIDE * loudest.frequency + 4 * loudest.scatter;
  return audible && steady ? pitch : undefined;
}
