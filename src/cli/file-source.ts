import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Source } from '../formats/files/source.ts';
import { explained } from './system-errors.ts';

const WINDOW_BYTES = 2 ** 18;

/** The file is open only while a window of it is read, so that a folder may hold any number of files. */
export function fileSource(path: string, name = path): Source {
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
