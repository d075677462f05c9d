import { existsSync, readFileSync } from 'node:fs';

/** The peak resident memory of a process, in MB. Only Linux keeps that figure. */
export function peakMegabytes(processId: number): number | undefined {
  const path = `/proc/${processId}/status`;
  return existsSync(path) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1]) / 1024 : undefined;
}
