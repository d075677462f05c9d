// What cannot be read twice where it is, from a pipe or an archive, is kept: in memory if small, or else on disk.
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { checkFileLimit } from '../formats/errors.ts';
import { concatenate } from '../formats/export/chunks.ts';
import { type Keeper, keepInMemory, type Source, sourceOf } from '../formats/files/source.ts';
import { fileSource } from './file-source.ts';
import { onInterrupt } from './interrupts.ts';
import { explained } from './system-errors.ts';

const SPOOLED_FROM = 2 ** 24;
const WRITE_BYTES = 2 ** 20;

/** The path of each temporary file, by the name of what it holds. */
export type Spooled = ReadonlyMap<string, string>;

const paths = new Map<string, string>();
export const spooled: Spooled = paths;
let folder: string | undefined;
let files = 0;

/** Lets a helper thread read what the main one has kept. */
export function adoptSpooled(others: Spooled): void {
  for (const [name, path] of others) paths.set(name, path);
}

function adopted(name: string): Source | undefined {
  const path = isMainThread ? undefined : paths.get(name);
  return path === undefined ? undefined : fileSource(path, name);
}

class Spool {
  size = 0;
  private held: Uint8Array[] = [];
  private written = 0;
  private path: string | undefined;

  add(chunk: Uint8Array): void {
    this.held.push(chunk);
    this.size += chunk.length;
    if (this.size >= SPOOLED_FROM && this.size - this.written >= WRITE_BYTES) this.write();
  }

  finish(name: string): Source {
    if (this.path === undefined) return sourceOf({ name, bytes: concatenate(this.held) });
    this.write();
    paths.set(name, this.path);
    return fileSource(this.path, name);
  }

  private write(): void {
    try {
      this.path ??= temporaryPath();
      appendFileSync(this.path, concatenate(this.held));
      [this.held, this.written] = [[], this.size];
    } catch (error) {
      throw explained(error, `write a temporary file in ${tmpdir()}`);
    }
  }
}

export async function spoolStream(name: string, open: () => AsyncIterable<Uint8Array>): Promise<Source> {
  const known = adopted(name);
  if (known) return known;
  const spool = new Spool();
  for await (const chunk of open()) {
    checkFileLimit(`What has come through ${name}`, spool.size + chunk.length);
    spool.add(chunk);
  }
  return spool.finish(name);
}

export const spoolUnpacked: Keeper = (name, size, chunks) => {
  if (!isMainThread || size < SPOOLED_FROM) return adopted(name) ?? keepInMemory(name, size, chunks);
  const spool = new Spool();
  for (const chunk of chunks) spool.add(chunk);
  return spool.finish(name);
};

function temporaryPath(): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), 'topobench-'));
    const remove = (): void => rmSync(made, { recursive: true, force: true });
    process.once('exit', remove);
    onInterrupt(remove);
    folder = made;
  }
  return join(folder, String(files++));
}
