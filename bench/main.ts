// `npm run bench -- [PART [PATTERN]]` runs all parts, or one, or those of its jobs whose names fit a pattern.
import { cpus } from 'node:os';

type Part = (only: RegExp | undefined) => Promise<void>;

const PARTS: Record<string, Part> = {
  jobs: async (only) => (await import('./nine-jobs.ts')).benchNineJobs(only),
  hard: async (only) => (await import('./hard-jobs.ts')).benchHardJobs(only),
  growth: async (only) => (await import('./growth.ts')).benchGrowth(only),
  workbench: async (only) => (await import('./workbench.ts')).benchWorkbench(only),
};

const [chosen, pattern] = process.argv.slice(2);
if (chosen !== undefined && !(chosen in PARTS)) {
  console.error(`There is no part "${chosen}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus()[0].model}`);
for (const [name, run] of Object.entries(PARTS)) {
  if ((chosen ?? name) === name) await run(pattern === undefined ? undefined : new RegExp(pattern, 'i'));
}
