import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Reply, Request, TaskAddress } from './task.ts';

type Outcome = Reply['done'];

/** A thread, as the main one sees it. One that dies or fails answers with nothing, and costs only time. */
export class Helper {
  /** Whether it has started the current task. */
  isReady = false;
  isDead = false;
  private readonly worker = new Worker(new URL(`helper-main${extname(import.meta.url)}`, import.meta.url));
  private waiting: ((outcome: Outcome) => void)[] = [];
  private pass = 0;

  constructor() {
    this.worker.on('message', ({ pass, done }: Reply) => pass === this.pass && this.waiting.shift()?.(done));
    this.worker.on('error', () => {});
    this.worker.on('exit', () => {
      [this.isDead, this.isReady] = [true, false];
      for (const settle of this.waiting.splice(0)) settle(undefined);
    });
  }

  /** How many requests it has yet to answer. */
  get backlog(): number {
    return this.waiting.length;
  }

  async begin({ url, name }: TaskAddress, setting: unknown): Promise<void> {
    this.worker.ref();
    this.isReady = (await this.send({ pass: this.pass, task: { url, name }, setting })) !== undefined;
  }

  ask(input: unknown): Promise<Outcome> {
    return this.send({ input });
  }

  /** Forgets what is unanswered, and lets the process end. */
  rest(): void {
    [this.isReady, this.waiting] = [false, []];
    this.pass++;
    this.worker.unref();
  }

  private send(request: Request): Promise<Outcome> {
    if (this.isDead) return Promise.resolve(undefined);
    this.worker.postMessage(request);
    return new Promise((settle) => this.waiting.push(settle));
  }
}
