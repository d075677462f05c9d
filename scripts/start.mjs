// Installs and builds what is missing or out of date, then serves the workbench. Arguments go to `topobench serve`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installMissingPackages } from './packages.mjs';
import { fail, ROOT, run, say } from './run.mjs';

const SOURCES = ['src', 'public', 'index.html', 'vite.config.ts', 'package-lock.json'];
const COMMAND = 'dist/lib/cli/main.js';

/**
 * @param {string} path
 * @returns {number} When the file, or anything in the folder, last changed; 0 if it is not there.
 */
function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

installMissingPackages();

const changed = Math.max(...SOURCES.map((path) => lastChange(join(ROOT, path))));
if ([COMMAND, 'dist/site/index.html'].some((path) => lastChange(join(ROOT, path)) < changed)) {
  say('building the workbench.');
  if (!run('npm', ['run', '--silent', 'build'])) fail('the build failed. The reason is above.');
}

process.argv.splice(1, 1, join(ROOT, COMMAND), 'serve');
await import(pathToFileURL(join(ROOT, COMMAND)).href);
