import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { Source } from '../formats/files/source.ts';
import { explained } from './system-errors.ts';

const WINDOW_BYTES = 2 ** 18;

/** `file` is a path or a descriptor. A path is open only while a window of it is read, so that a folder may hold any number of files. */
export function fileSource(file: string | number, name: string): Source {
  const { size } = typeof file === 'number' ? fstatSync(file) : statSync(file);
  let window = new Uint8Array();
  let start = 0;
  return {
    name,
    size,
    read(offset, length) {
      const end = Math.min(size, offset + length);
      if (offset >= end) return new Uint8Array();
      if (offset < start || end > start + window.length) {
        [window, start] = [readRange(file, name, offset, Math.min(size, Math.max(end, offset + WINDOW_BYTES))), offset];
      }
      return window.subarray(offset - start, end - start);
    },
  };
}

function readRange(file: string | number, name: string, start: number, end: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(end - start);
  let descriptor: number | undefined;
  try {
    descriptor = typeof file === 'number' ? file : openSync(file, 'r');
    let filled = 0;
    for (let count = 1; count > 0 && filled < bytes.length; filled += count) {
      count = readSync(descriptor, bytes, filled, bytes.length - filled, start + filled);
    }
    return bytes.subarray(0, filled);
  } catch (error) {
    throw explained(error, `read ${name}`);
  } finally {
    if (descriptor !== undefined && descriptor !== file) closeSync(descriptor);
  }
}
