import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bandAround, dialPosition, zoneOf } from '../../src/core/sound/band';
import { createListener } from '../../src/core/sound/listener';
import { agreedFrequency, findPlucks } from '../../src/core/sound/plucks';
import { hum, noise, pluck, record, syllable } from '../support/sound';

/** The expected frequencies are those that the sound was made with. */
const RATE = 4800;
const notesIn = (...sources) =>
  findPlucks(record(1.5, RATE, ...sources), RATE).flatMap(({ frequency }) => frequency ?? []);

function expectNotes(notes, frequency, count = 1) {
  expect(notes, `${frequency} Hz`).toHaveLength(count);
  for (const note of notes) expect(Math.abs(note / frequency - 1), `${frequency} Hz`).toBeLessThan(0.01);
}

describe('a pluck is read within 1 %', () => {
  test.each([
    ['a pure tone', { levels: [1] }],
    ['the second harmonic loudest', { levels: [0.2, 1, 0.3] }],
    ['the second harmonic loudest, and no third', { levels: [0.15, 1] }],
    ['the third harmonic loudest', { levels: [0.2, 0.3, 1] }],
    ['no fundamental', { levels: [0, 1, 0.6] }],
    ['sharp overtones', { levels: [0.6, 1, 0.5], stiffness: 0.002 }],
    ['a short note', { decay: 0.1 }],
    ['a long note', { decay: 1 }],
  ])('with %s', (_, shape) => {
    for (const frequency of [20, 47, 133, 600])
      expectNotes(notesIn(pluck(0.55, frequency, shape), noise(0.02)), frequency);
  });

  test.each([50, 60, 49.85])('over hum at %s Hz, also on and beside it', (mains) => {
    for (const frequency of [mains / 2, mains - 1.5, mains, 2 * mains, 2 * mains + 3])
      expectNotes(notesIn(pluck(0.55, frequency), hum(mains, 0.06), noise(0.02)), frequency);
  });

  test('beside the steady tone of another machine', () => {
    expectNotes(notesIn(pluck(0.55, 146), hum(73, 0.04), noise(0.02)), 146);
  });

  test('at any pitch and mix of harmonics, over noise and hum', () => {
    const share = fc.integer({ min: 25, max: 100 }).map((percent) => percent / 100);
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 1000 }).map((step) => 20 * 30 ** (step / 1000)),
        fc.tuple(share, share, share),
        fc.constantFrom(50, 60),
        fc.nat(1000),
        (frequency, levels, mains, seed) =>
          expectNotes(
            notesIn(pluck(0.55, frequency, { levels }), hum(mains, 0.02), noise(0.03, seed)),
            frequency,
          ),
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each([44100, 48000])('once each, from a stream at %s Hz', (rate) => {
    const sound = record(
      4,
      rate,
      ...[0.6, 1.7, 2.8].map((at) => pluck(at, 83, { levels: [1] })),
      noise(0.05),
    );
    const listen = createListener(rate);
    const plucks = [];
    for (let from = 0; from < sound.length; from += 4096)
      plucks.push(...listen(sound.subarray(from, from + 4096)));
    expectNotes(
      plucks.map(({ frequency }) => frequency),
      83,
      3,
    );
  });
});

describe('there is no note in', () => {
  const from =
    (at, source, decay = Infinity) =>
    (time) =>
      time < at ? 0 : source(time) * Math.exp((at - time) / decay);
  test.each([
    ['silence', () => 0],
    ['noise', noise(0.3)],
    ['50 Hz hum', hum(50, 0.2)],
    ['60 Hz hum that starts', from(0.55, hum(60, 0.2))],
    ['a clap', from(0.55, noise(0.8), 0.1)],
    ['a note above the range', pluck(0.55, 900, { levels: [1] })],
    [
      'two notes at once',
      (time) => [71, 113].reduce((sum, f) => sum + from(0.55, hum(f, 0.1), 0.2)(time), 0),
    ],
  ])('%s', (_, source) => expect(notesIn(source)).toEqual([]));

  test.each([{}, { glide: 0 }, { glide: 0.15, length: 0.5 }, { fading: true }])('a syllable %j', (shape) => {
    for (const pitch of [95, 130, 210])
      expect(notesIn(syllable(0.55, pitch, shape), noise(0.005))).toEqual([]);
  });

  test('an empty recording', () => expect(findPlucks(new Float32Array(0), 48000)).toEqual([]));
});

test.each([
  [[], undefined],
  [[60, 60], undefined],
  [[60, 60.5, 59.8], 60],
  [[60, 120, 60.5, 59.8], 60],
  [[60, 61, 62], undefined],
  [[60, 60, 70, 80, 90, 60], undefined],
])('the plucks %j give the reading %s', (notes, reading) => expect(agreedFrequency(notes)).toBe(reading));

test('the needle stands in the zone that is named', () => {
  // 10 % of tension is √0.9 and √1.1 of frequency.
  const band = bandAround(100);
  expect([94.8, 94.9, 104.8, 104.9].map((hertz) => zoneOf(hertz, band))).toEqual([
    'slack',
    'right',
    'right',
    'tight',
  ]);
  for (let hertz = 1; hertz < 400; hertz++) {
    const third = Math.min(2, Math.floor(3 * dialPosition(hertz, band)));
    expect(['slack', 'right', 'tight'][third]).toBe(zoneOf(hertz, band));
  }
});
