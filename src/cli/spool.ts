// What cannot be read twice where it is, from a pipe or an archive, is kept: in memory if small, or else on disk.
import { randomUUID } from 'node:crypto';
import { appendFileSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { checkFileLimit } from '../formats/errors.ts';
import { concatenate } from '../formats/export/chunks.ts';
import { type Keeper, keepInMemory, type Source, sourceOf } from '../formats/files/source.ts';
import { fileSource } from './file-source.ts';
import { explained } from './system-errors.ts';

const SPOOLED_FROM = 2 ** 24;
const WRITE_BYTES = 2 ** 20;

/** The descriptor of each temporary file, by the name of what it holds. */
export type Spooled = ReadonlyMap<string, number>;

const files = new Map<string, number>();
export const spooled: Spooled = files;

/** Lets a helper thread read what the main one has kept. */
export function adoptSpooled(others: Spooled): void {
  for (const [name, file] of others) files.set(name, file);
}

function adopted(name: string): Source | undefined {
  const file = isMainThread ? undefined : files.get(name);
  return file === undefined ? undefined : fileSource(file, name);
}

class Spool {
  size = 0;
  private held: Uint8Array[] = [];
  private written = 0;
  private file: number | undefined;

  add(chunk: Uint8Array): void {
    this.held.push(chunk);
    this.size += chunk.length;
    if (this.size >= SPOOLED_FROM && this.size - this.written >= WRITE_BYTES) this.write();
  }

  finish(name: string): Source {
    if (this.file === undefined) return sourceOf({ name, bytes: concatenate(this.held) });
    this.write();
    files.set(name, this.file);
    return fileSource(this.file, name);
  }

  private write(): void {
    try {
      this.file ??= temporaryFile();
      appendFileSync(this.file, concatenate(this.held));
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

/** It is deleted at once and lives on while it is open, so nothing is left behind however the process ends. */
function temporaryFile(): number {
  const path = join(tmpdir(), `topobench-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  rmSync(path);
  return file;
}
