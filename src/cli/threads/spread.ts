// Spreads pieces of work over the machine's cores, and gives them back in order.
//
// The main thread sends each piece to a helper that has room for it, or else does it itself. A piece that fails, on
// any thread, comes back without an answer, and the caller does it in its turn. So the error that is told is always
// the first, and nothing that the user sees depends on the number of threads.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { type Command, InvalidArgumentError } from 'commander';
import { Helper } from './helper.ts';
import type { Task } from './task.ts';

const MOST_THREADS = 8;
/** A command that ends sooner is done before a thread has warmed up. */
const ALONE_MS = 500;
/** A piece that takes less is not worth sending. */
const CHEAP_MS = 2;
/** Enough to keep a helper busy while the main thread does a piece. */
const LONGEST_BACKLOG = 3;
const LONGEST_QUEUE = 64;

export interface ThreadOptions {
  /** How many threads work, from the first piece on. By default helpers join in once that pays. */
  readonly threads?: number;
}

export interface Piece<Input, Answer> {
  /** What a helper is sent. */
  input(): Input;
  /** The same work on this thread. It has no effects, as it may be done out of turn. */
  answer(): Answer;
}

interface Slot<P, Answer> {
  readonly piece: P;
  done?: { readonly answer: Answer };
  /** While a helper has it. */
  away?: Promise<void>;
}

/** They are kept from one pass to the next, with the file that they have opened. */
let hired: Helper[] = [];

export function addThreadsOption(command: Command): void {
  command.option(
    '--threads <count>',
    'work on this many threads (default: one for each core, once that pays)',
    (text) => {
      if (/^[1-9]\d?$/.test(text)) return Number(text);
      throw new InvalidArgumentError('Give a whole number from 1 to 99.');
    },
  );
}

export async function* spread<Setting, Input, Answer, P extends Piece<Input, Answer>>(
  task: Task<Setting, Input, Answer>,
  setting: Setting,
  pieces: Iterable<P>,
  { threads }: ThreadOptions,
): AsyncGenerator<Slot<P, Answer>> {
  const count = (threads ?? Math.min(MOST_THREADS, availableParallelism())) - 1;
  let helpers: Helper[] | undefined;
  const hire = (): Promise<unknown> => {
    hired = hired.filter(({ isDead }) => !isDead);
    while (hired.length < count) hired.push(new Helper());
    helpers = hired.slice(0, count);
    return Promise.all(helpers.map((helper) => helper.begin(task, setting)));
  };
  const queue: Slot<P, Answer>[] = [];
  async function* finish(keep: number): AsyncGenerator<Slot<P, Answer>> {
    while (queue.length > keep || (queue.length > 0 && !queue[0].away)) {
      await queue[0].away;
      yield* queue.splice(0, 1);
    }
  }
  /** A running mean of the time that a piece takes here. */
  let [cost, seen] = [0, 0];
  try {
    if (threads !== undefined) await hire();
    for (const piece of pieces) {
      const pays = threads !== undefined || cost > CHEAP_MS;
      if (!helpers && pays && ++seen > 1 && performance.now() > ALONE_MS) void hire();
      const [helper] = (helpers ?? []).filter(({ isReady }) => isReady).sort((a, b) => a.backlog - b.backlog);
      if (pays && helper && helper.backlog < LONGEST_BACKLOG) queue.push(sent(piece, helper));
      else {
        const start = performance.now();
        queue.push(tried(piece));
        cost += (performance.now() - start - cost) / 4;
        // Replies and signals are heard only between turns of the event loop.
        await setImmediate();
      }
      yield* finish(LONGEST_QUEUE);
    }
    yield* finish(0);
  } finally {
    for (const helper of helpers ?? []) helper.rest();
  }
}

function sent<Answer, P extends Piece<unknown, Answer>>(piece: P, helper: Helper): Slot<P, Answer> {
  const slot: Slot<P, Answer> = { piece };
  slot.away = helper.ask(piece.input()).then((done) => void Object.assign(slot, { done, away: undefined }));
  return slot;
}

function tried<Answer, P extends Piece<unknown, Answer>>(piece: P): Slot<P, Answer> {
  try {
    return { piece, done: { answer: piece.answer() } };
  } catch {
    return { piece };
  }
}
