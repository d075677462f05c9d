import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';

const NAME = 'service-worker.js';
const SOURCE = join(import.meta.dirname, '../src/app/features/offline/service-worker.ts');

/** Writes the service worker with the list of what was built. GEOS is left out: it is fetched only on request. */
export const serviceWorker: Plugin = {
  name: 'service-worker',
  apply: 'build',
  async writeBundle({ dir = '' }) {
    const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .filter((path) => path !== NAME && !path.startsWith('geos/'))
      .sort();
    const source = readFileSync(SOURCE, 'utf8');
    const hash = createHash('sha256').update(source);
    for (const path of paths) hash.update(path).update(readFileSync(join(dir, path)));
    const build = {
      id: hash.digest('hex').slice(0, 16),
      files: paths.map((path) => (path === 'index.html' ? './' : path)),
    };
    const { code } = await transformWithOxc(source, SOURCE);
    // It runs as a classic script, since not every browser takes a module here.
    writeFileSync(join(dir, NAME), `const BUILD = ${JSON.stringify(build)};\n${code.replace(/^export \{\};?$/m, '')}`);
  },
};
