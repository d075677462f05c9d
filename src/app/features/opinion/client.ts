import { type Remote, wrap } from 'comlink';
import type { Operands } from '../../../cases/shrink/trial.ts';
import type { Job } from '../../../operations/run-steps.ts';
import type { Step } from '../../../operations/steps.ts';
import type { TaskOptions } from '../../workers/pool.ts';
import type { Progress } from '../../workers/task.ts';
import type { SoFar } from '../shrink/watched.ts';
import type { GeosService, Opinion } from './geos.worker.ts';

export const GEOS_FOLDER = new URL('geos/', document.baseURI).href;

/** The service is kept with its worker, which stops listening once the service is collected as garbage. */
interface Connection {
  readonly worker: Worker;
  readonly service: Remote<GeosService>;
}

/** One that has GEOS loaded and nothing to do. */
let idle: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL('./geos.worker.ts', import.meta.url), { type: 'module' });
  return { worker, service: wrap<GeosService>(worker) };
}

/** After an abort or any error the worker is ended, since GEOS may have been left in any state. */
async function inWorker<T>(
  call: (service: Remote<GeosService>, url: string) => Promise<T>,
  { signal, onProgress }: TaskOptions = {},
): Promise<T> {
  signal?.throwIfAborted();
  const connection = idle ?? connect();
  const { worker, service } = connection;
  idle = undefined;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  try {
    const answer = await new Promise<T>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), options);
      worker.addEventListener(
        'error',
        () => reject(new Error('The worker for GEOS stopped, or could not be loaded.')),
        options,
      );
      worker.addEventListener(
        'message',
        ({ data }: MessageEvent<{ progress?: Progress }>) => data.progress && onProgress?.(data.progress),
        options,
      );
      call(service, `${GEOS_FOLDER}geos.esm.js`).then(resolve, reject);
    });
    if (idle) worker.terminate();
    else idle = connection;
    return answer;
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    listening.abort();
  }
}

export function askGeos(job: Job, options?: TaskOptions): Promise<Opinion> {
  return inWorker((service, url) => service.ask(url, job), options);
}

export function shrinkWhileTheyDisagree(steps: readonly Step[], start: Operands, options: TaskOptions): Promise<SoFar> {
  return inWorker((service, url) => service.shrink(url, steps, start), options);
}
