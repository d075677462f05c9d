const channel = new MessageChannel();
const waiting: (() => void)[] = [];
channel.port1.onmessage = () => waiting.shift()?.();

/** Lets the browser handle input and paint before the caller goes on. Unlike a timer, it is never held back. */
export function nextTask(): Promise<void> {
  channel.port2.postMessage(undefined);
  return new Promise((resume) => waiting.push(resume));
}
