import { afterEach, expect, test, vi } from 'vitest';
import { fakeStorage } from '../support/webStorage';

async function openTab(storage) {
  vi.resetModules();
  vi.stubGlobal('localStorage', storage);
  return import('../../src/store/practice');
}
afterEach(() => vi.unstubAllGlobals());

const id = { kind: 'open-length', seed: 1 };
const steps = { θ: { answer: { typed: '۱۷۱', language: 'fa', unit: 'deg' }, checked: true, hints: 1 } };

test('work on a problem is there after a reload, and only under its own seed and course', async () => {
  const storage = fakeStorage();
  (await openTab(storage)).keepAttempt({ ...id, steps });
  const { attemptAt, usePractice } = await openTab(storage);
  const at = (other) => attemptAt(usePractice.getState(), { ...id, ...other });
  expect(at().steps).toMatchObject(steps);
  expect([at({ seed: 2 }), at({ course: 'shigley' })]).toEqual([undefined, undefined]);
});

test('a problem counts as solved once, and not if an answer was shown', async () => {
  const { keepAttempt, nextSeed, usePractice } = await openTab(fakeStorage());
  keepAttempt({ ...id, steps, finished: true });
  keepAttempt({ ...id, steps, finished: true });
  keepAttempt({ ...id, seed: 2, steps: { θ: { shown: true } }, finished: true });
  expect(usePractice.getState().solved).toEqual({ 'open-length': [1] });
  expect(nextSeed(usePractice.getState(), id.kind, 0)).toBe(2);
});

test('one tab does not undo another’s progress', async () => {
  const storage = fakeStorage();
  const [one, other] = [await openTab(storage), await openTab(storage)];
  one.keepAttempt({ ...id, steps, finished: true });
  other.keepAttempt({ ...id, seed: 2, steps, finished: true });
  expect((await openTab(storage)).usePractice.getState().solved).toEqual({ 'open-length': [1, 2] });
});

test.each([
  ['blocked', undefined],
  ['full', fakeStorage({}, () => true)],
])('with storage %s, progress lasts as long as the page, which says so', async (_, storage) => {
  const { keepAttempt, usePractice } = await openTab(storage);
  keepAttempt({ ...id, steps });
  keepAttempt({ ...id, seed: 2, steps });
  expect(usePractice.getState()).toMatchObject({ unkept: true, attempts: [{ seed: 1 }, { seed: 2 }] });
});

test('a damaged record keeps what can be read', async () => {
  const record = {
    attempts: [null, { kind: 7 }, { ...id, steps: { θ: { answer: 'x', hints: -1 }, L: 5 } }],
    solved: { 'open-length': [1, 'two'], other: 3 },
    sheets: { kinds: 'all', variants: 0.5 },
  };
  const { usePractice } = await openTab(fakeStorage({ 'beltwright.practice': JSON.stringify(record) }));
  expect(usePractice.getState()).toMatchObject({
    attempts: [{ ...id, steps: { θ: { answer: undefined, hints: 0 } } }],
    solved: { 'open-length': [1], other: [] },
    sheets: { kinds: [], variants: 30 },
  });
});
