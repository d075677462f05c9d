// Files on disk as sources that are read in pieces.
import {
  closeSync,
  createReadStream,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { checkFileLimit } from '../formats/errors.ts';
import { COMPANION_EXTENSIONS } from '../formats/files/open-files.ts';
import { extensionOf, type Source, sourceOf, withoutExtension } from '../formats/files/source.ts';
import { explained } from './system-errors.ts';

const WINDOW_BYTES = 2 ** 18;
/** A pipe cannot be read twice, so what comes through one is kept: in memory up to this size, and beyond it on disk. */
const SPOOLED_FROM = 2 ** 24;
const SHAPEFILE_PARTS = ['shp', ...COMPANION_EXTENSIONS];

/** The files that a path stands for: those in a folder, all parts of a shapefile, or just the one. */
export async function sourcesAt(path: string): Promise<Source[]> {
  try {
    if (path === '-') return [await spool('standard input', process.stdin)];
    const stats = statSync(path);
    if (stats.isDirectory()) return filesUnder(path).map((each) => fileSource(each));
    if (!stats.isFile()) return [await spool(path, createReadStream(path))];
    return (SHAPEFILE_PARTS.includes(extensionOf(path)) ? shapefileParts(path) : [path]).map((each) =>
      fileSource(each),
    );
  } catch (error) {
    throw explained(error, `read ${path}`);
  }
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

/** The file is open only while a window of it is read, so that a folder may hold any number of files. */
function fileSource(path: string, name = path): Source {
  const { size } = statSync(path);
  let window = new Uint8Array();
  let start = 0;
  return {
    name,
    size,
    read(offset, length) {
      const end = Math.min(size, offset + length);
      if (offset >= end) return new Uint8Array();
      if (offset < start || end > start + window.length) {
        [window, start] = [readRange(path, offset, Math.min(size, Math.max(end, offset + WINDOW_BYTES))), offset];
      }
      return window.subarray(offset - start, end - start);
    },
  };
}

function readRange(path: string, start: number, end: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(end - start);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    let filled = 0;
    for (let count = 1; count > 0 && filled < bytes.length; filled += count) {
      count = readSync(file, bytes, filled, bytes.length - filled, start + filled);
    }
    return bytes.subarray(0, filled);
  } catch (error) {
    throw explained(error, `read ${path}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

async function spool(name: string, stream: AsyncIterable<Uint8Array>): Promise<Source> {
  let held: Uint8Array[] = [];
  let size = 0;
  let path: string | undefined;
  for await (const chunk of stream) {
    held.push(chunk);
    size += chunk.length;
    checkFileLimit(`What has come through ${name}`, size);
    if (size < SPOOLED_FROM) continue;
    path ??= temporaryFile();
    writeFileSync(path, Buffer.concat(held), { flag: 'a' });
    held = [];
  }
  return path ? fileSource(path, name) : sourceOf({ name, bytes: new Uint8Array(Buffer.concat(held)) });
}

function temporaryFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      remove();
      process.kill(process.pid, signal);
    });
  }
  return join(folder, 'input');
}
