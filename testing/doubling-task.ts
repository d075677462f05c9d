import { threadId } from 'node:worker_threads';
import { defineTask } from '../src/cli/threads/task.ts';

/** Doubles a number and names its thread. A helper dies at the number in the setting, and all fail at negative ones. */
export const DOUBLING = defineTask({
  url: import.meta.url,
  name: 'doubling',
  start: async (fatal) => (number) => {
    if (number === fatal && threadId !== 0) process.exit(1);
    if (number < 0) throw new RangeError('negative');
    return { double: 2 * number, threadId };
  },
});
