import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run, say } from './run.mjs';

/**
 * @param {string} path
 * @returns {{ version?: string, dependencies?: object, devDependencies?: object, packages?: Record<string, { version?: string }> }}
 */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : {};
}

/** Installs the packages, unless each one is there in the version that the lock file names. */
export function installMissingPackages() {
  if (Number.parseInt(process.versions.node, 10) < 20)
    fail(`Node 20 or later is needed, but this is ${process.version}.`);
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages ?? {};
  const missing = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const { version } = readJson(`node_modules/${name}/package.json`);
    return version === undefined || version !== (locked[`node_modules/${name}`]?.version ?? version);
  });
  if (missing.length === 0) return;
  say(`installing packages (${missing.length} missing or out of date).`);
  if (!run('npm', ['install', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])) {
    fail('the packages could not be installed. The reason is above.');
  }
}
