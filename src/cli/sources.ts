// The files that an argument stands for.
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { COMPANION_EXTENSIONS } from '../formats/files/open-files.ts';
import { extensionOf, type Source, withoutExtension } from '../formats/files/source.ts';
import { fileSource } from './file-source.ts';
import { spooled, spoolStream } from './spool.ts';
import { explained } from './system-errors.ts';

const STANDARD_INPUT = 'standard input';
const SHAPEFILE_PARTS = ['shp', ...COMPANION_EXTENSIONS];

/** The files that a path stands for: those in a folder, all parts of a shapefile, or just the one. */
export async function sourcesAt(path: string): Promise<Source[]> {
  try {
    if (path === '-') return [await spoolStream(STANDARD_INPUT, () => process.stdin)];
    const stats = statSync(path);
    if (stats.isDirectory()) return filesUnder(path).map((each) => fileSource(each, each));
    if (!stats.isFile()) return [await spoolStream(path, () => createReadStream(path))];
    return (SHAPEFILE_PARTS.includes(extensionOf(path)) ? shapefileParts(path) : [path]).map((each) =>
      fileSource(each, each),
    );
  } catch (error) {
    throw explained(error, `read ${path}`);
  }
}

/** Whether another thread can open what has been opened by this argument. */
export function canReopen(path: string): boolean {
  if (path === '-') return spooled.has(STANDARD_INPUT);
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats !== undefined && (stats.isFile() || stats.isDirectory() || spooled.has(path));
}

function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => name[0] !== '.' && name !== 'node_modules',
  );
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

/** For each extension, the file whose name is the same, or else the same but for case. */
function shapefileParts(path: string): string[] {
  const stem = withoutExtension(basename(path));
  const names = readdirSync(dirname(path)).filter(
    (name) => withoutExtension(name).toLowerCase() === stem.toLowerCase(),
  );
  return SHAPEFILE_PARTS.flatMap((extension) => {
    if (extension === extensionOf(path)) return [join(path)];
    const matches = names.filter((name) => extensionOf(name) === extension);
    const name = matches.find((each) => withoutExtension(each) === stem) ?? matches[0];
    return name ? [join(dirname(path), name)] : [];
  });
}
