// Checks that imports in src/ point one way, without cycles.
import { readdirSync, readFileSync } from 'node:fs';
import { importFaults } from './import-rules.ts';

const paths = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.tsx?$/.test(path));
const faults = importFaults(new Map(paths.map((path) => [path, readFileSync(path, 'utf8')])));
for (const fault of faults) console.error(fault);
console.log(`${paths.length} files checked, ${faults.length} faults.`);
process.exitCode = faults.length === 0 ? 0 : 1;
