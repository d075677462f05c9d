import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { live } from './live.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A task that takes as many milliseconds as its input says. */
function waiting() {
  const started = [];
  const task = live((input, { signal }) => {
    started.push(input);
    return new Promise((resolve, reject) => {
      setTimeout(() => (input === 13 ? reject(new Error('Unlucky.')) : resolve(`after ${input}`)), input);
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  });
  return { task, started, state: task.store.getState };
}

test('an answer to an earlier input is never current, and inputs in between are skipped', async () => {
  const { task, started, state } = waiting();
  for (const input of [50, 60, 70]) task.follow(input);
  await vi.advanceTimersByTimeAsync(55);
  expect(state()).toMatchObject({ pending: true, answer: { input: 50 } });
  await vi.advanceTimersByTimeAsync(70);
  expect(state()).toMatchObject({ pending: false, answer: { input: 70, value: 'after 70' } });
  expect(started).toEqual([50, 70]);
});

test('a long task does not hold up a newer input', async () => {
  const { task, state } = waiting();
  task.follow(60_000);
  task.follow(10);
  await vi.advanceTimersByTimeAsync(300);
  expect(state()).toMatchObject({ pending: false, answer: { value: 'after 10' } });
});

test('going back to the input in hand lets its task finish', async () => {
  const { task, state } = waiting();
  for (const input of [1000, 10, 1000]) task.follow(input);
  await vi.advanceTimersByTimeAsync(1500);
  expect(state()).toMatchObject({ pending: false, answer: { value: 'after 1000' } });
});

test('a task can be cancelled and run again, and a failure is an answer', async () => {
  const { task, state } = waiting();
  task.follow(500);
  task.cancel();
  await vi.advanceTimersByTimeAsync(1);
  expect(state().answer.status).toBe('cancelled');
  task.retry();
  await vi.advanceTimersByTimeAsync(500);
  expect(state().answer.value).toBe('after 500');
  task.follow(13);
  await vi.advanceTimersByTimeAsync(13);
  expect(state().answer.failure.message).toBe('Unlucky.');
});
