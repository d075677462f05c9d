// The script of each helper thread. It answers requests in the order in which they come.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { loadTask, type Reply, type Request } from './task.ts';

let pass = 0;
let answerTo: ((input: never) => unknown) | undefined;

async function replyTo(request: Request): Promise<Reply> {
  try {
    if ('input' in request) return { pass, done: answerTo && { answer: answerTo(request.input as never) } };
    [pass, answerTo] = [request.pass, undefined];
    answerTo = await (await loadTask(request.task))?.(request.setting as never);
    return { pass, done: answerTo && { answer: undefined } };
  } catch {
    // The main thread meets the same error when the turn of this work comes, and tells the user.
    return { pass };
  }
}

if (parentPort) for await (const [request] of on(parentPort, 'message')) parentPort.postMessage(await replyTo(request));
