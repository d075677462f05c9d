import { workerTasks } from '../../workers/pool.ts';

export const keepTasks = workerTasks<typeof import('./keep.tasks.ts')>('keep');
