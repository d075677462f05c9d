import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { SITE } from './session.ts';

/** The gzipped size, in KB, of the scripts that the page names: it paints as soon as they have run. */
export function firstPaintSize(): number {
  const html = readFileSync(new URL('index.html', SITE), 'utf8');
  const scripts = Array.from(html.matchAll(/(?:src|href)="([^"]+\.js)"/g), ([, path]) =>
    readFileSync(new URL(path, SITE)),
  );
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
}

/** The gzipped size, in KB, of a minified program that uses four of the library's functions. */
export async function libraryBundleSize(folder: string): Promise<number> {
  const [input, outDir] = [join(folder, 'program.js'), join(folder, 'bundle')];
  const library = fileURLToPath(new URL('../../dist/lib/index.js', import.meta.url));
  const names = '{ readWkt, validate, intersection, buffer }';
  writeFileSync(input, `import ${names} from ${JSON.stringify(library)}; console.log(${names});`);
  const rolldownOptions = { input, output: { entryFileNames: 'program.js' } };
  await build({ configFile: false, root: folder, logLevel: 'error', build: { outDir, rolldownOptions } });
  return gzipSync(readFileSync(join(outDir, 'program.js'))).length / 1000;
}
