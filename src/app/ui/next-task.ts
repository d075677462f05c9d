const channel = new MessageChannel();
const waiting: (() => void)[] = [];
channel.port1.onmessage = () => waiting.shift()?.();

/** Lets the browser handle input and paint before the caller goes on. Unlike a timer, it is never held back. */
export function nextTask(): Promise<void> {
  channel.port2.postMessage(undefined);
  return new Promise((resume) => waiting.push(resume));
}

/** Milliseconds of work between pauses. */
const SLICE = 25;

/** Takes so many small steps, with pauses in which the page answers. */
export async function inSlices(count: number, step: (index: number) => void, signal?: AbortSignal): Promise<void> {
  for (let index = 0; index < count; ) {
    if (index > 0) await nextTask();
    signal?.throwIfAborted();
    index = slice(index, count, step);
  }
}

function slice(start: number, count: number, step: (index: number) => void): number {
  const until = performance.now() + SLICE;
  let index = start;
  do step(index++);
  while (index < count && (index % 64 !== 0 || performance.now() < until));
  return index;
}
