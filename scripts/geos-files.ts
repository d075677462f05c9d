import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const entry = createRequire(import.meta.url).resolve('geos-wasm');
const root = join(dirname(entry), '../..');

function notice(): string {
  const { version, license } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return `geos.esm.js is not part of topobench, and is not under its licence.

It is geos-wasm ${version} (${license}), unchanged: the GEOS library (LGPL-2.1) compiled to WebAssembly.
LICENSE.txt is the licence that it comes with. It has no warranty.

Source of geos-wasm: https://github.com/chrispahm/geos-wasm
Source of GEOS:      https://libgeos.org

The workbench loads it only when a second opinion is asked for. To use another build of geos-wasm, or your own,
put it here under the same name.
`;
}

const FILES: Readonly<Record<string, () => string>> = {
  'geos/geos.esm.js': () => readFileSync(entry, 'utf8'),
  'geos/LICENSE.txt': () => readFileSync(join(root, 'LICENSE.md'), 'utf8'),
  'geos/NOTICE.txt': notice,
};

/** Ships GEOS beside the page and not in its bundle, so that it can be replaced, as its licence asks. */
export const geosFiles: Plugin = {
  name: 'geos-files',
  generateBundle() {
    for (const [fileName, read] of Object.entries(FILES)) this.emitFile({ type: 'asset', fileName, source: read() });
  },
  configureServer(server) {
    for (const [fileName, read] of Object.entries(FILES)) {
      server.middlewares.use(`/${fileName}`, (_, response) => {
        response.setHeader('Content-Type', fileName.endsWith('.js') ? 'text/javascript' : 'text/plain');
        response.end(read());
      });
    }
  },
};
