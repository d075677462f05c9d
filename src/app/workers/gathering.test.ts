import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withOthers } from './gathering.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function endsOf(...durations) {
  const start = Date.now();
  const ends = durations.map((ms) =>
    withOthers(new Promise((done) => setTimeout(done, ms))).then(() => Date.now() - start),
  );
  await vi.runAllTimersAsync();
  return Promise.all(ends);
}

test('answers that come close together are given at once', async () => {
  expect(await endsOf(10, 18, 14)).toEqual([18, 18, 18]);
});

test('an answer does not wait long for a slow one, nor at all when it is alone', async () => {
  expect(await endsOf(10, 500)).toEqual([25, 500]);
  expect(await endsOf(10)).toEqual([10]);
});

test('a failure is passed on', async () => {
  await expect(withOthers(Promise.reject(new Error('No.')))).rejects.toThrow('No.');
});
