import type { World } from '../canvas/paint-world.ts';
import { workerTasks } from '../workers/pool.ts';

const tasks = workerTasks<typeof import('./world.tasks.ts')>('world');
let loading: Promise<World> | undefined;

/** The bundled land and borders. They are read once, or again if that failed. */
export function loadWorld(): Promise<World> {
  if (loading) return loading;
  loading = tasks.readWorld(undefined);
  loading.catch(() => {
    loading = undefined;
  });
  return loading;
}
