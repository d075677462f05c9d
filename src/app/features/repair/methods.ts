import { workerTasks } from '../../workers/pool.ts';
import type { Method } from './repair.tasks.ts';

export const repairTasks = workerTasks<typeof import('./repair.tasks.ts')>('repair');

export const METHODS: Record<Method, { readonly title: string; readonly summary: string }> = {
  structure: { title: 'Structure', summary: 'Shells minus holes, with overlapping parts merged.' },
  linework: { title: 'Linework', summary: 'Keeps every edge, and fills between them by the even-odd rule.' },
  buffer: { title: 'Zero buffer', summary: 'The common trick. It can lose half of a bow tie, and drops Z and M.' },
};
