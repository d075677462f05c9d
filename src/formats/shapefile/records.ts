// Finds the records of a .shp file. Stated lengths are often wrong, so each is checked against what follows it.
import { viewOf } from '../bytes/reader.ts';
import { checkFileLimit } from '../errors.ts';
import type { ReadLog } from '../files/read-log.ts';
import type { Source } from '../files/source.ts';
import { counted } from '../text/wording.ts';
import { contentSizes, FILE_CODE, HEADER_BYTES, SHAPE_TYPES, type ShapeType } from './shape-types.ts';

/** A record's content starts at `offset`, and is known to hold what its counts announce. */
export type ShapeRecord =
  | { readonly state: 'shape'; readonly type: ShapeType; parts: number; vertices: number; offset: number; size: number }
  | { readonly state: 'null' }
  | { readonly state: 'unreadable'; readonly reason: string };

interface Found {
  readonly record: ShapeRecord;
  /** Where the next record starts, or undefined if that cannot be told. */
  readonly next: number | undefined;
}

/** Whether the index lists the records of this .shp. It is the only guide to a file that was edited in place. */
export function isUsableIndex(shx: Source, shp: Source, rows: number | undefined): boolean {
  if (shx.size < HEADER_BYTES || viewOf(shx.read(0, 4)).getInt32(0) !== FILE_CODE) return false;
  const count = indexedCount(shx);
  let end = HEADER_BYTES;
  for (let i = 0; i < count; i++) {
    const entry = viewOf(shx.read(HEADER_BYTES + 8 * i, 8));
    const offset = 2 * entry.getUint32(0);
    if (offset < HEADER_BYTES) return false;
    end = Math.max(end, offset + 8 + 2 * entry.getUint32(4));
    if (offset + 8 > shp.size) continue;
    const header = viewOf(shp.read(offset, 8));
    if (header.getInt32(0) !== i + 1 && header.getUint32(4) !== entry.getUint32(4)) return false;
  }
  const isOfLongerFile = end > shp.size && 2 * viewOf(shp.read(24, 4)).getUint32(0) === shp.size;
  return count === rows || (end + 12 > shp.size && !isOfLongerFile);
}

function indexedCount(shx: Source): number {
  return Math.floor((shx.size - HEADER_BYTES) / 8);
}

/** The records in order, by the index if there is one. If damage stops the reading, the log is told, and it ends with false. */
export function* shapeRecords(shp: Source, shx: Source | undefined, log: ReadLog): Generator<ShapeRecord, boolean> {
  let next = HEADER_BYTES;
  for (let index = 0; shx ? index < indexedCount(shx) : next < shp.size; index++) {
    const at = shx ? 2 * viewOf(shx.read(HEADER_BYTES + 8 * index, 4)).getUint32(0) : next;
    if (!shx && isPadding(shp, at)) break;
    const found = recordAt(shp, at, index, log);
    if (!found || (found.next === undefined && !shx)) {
      const what = found ? 'damaged' : 'cut off';
      const cause = found?.record.state === 'unreadable' ? ` ${found.record.reason}` : '';
      log.damage(`The .shp is ${what}: reading stopped at byte ${at}, after ${counted(index, 'feature')}.${cause}`);
      return false;
    }
    yield found.record;
    next = found.next ?? shp.size;
    log.onProgress?.(at / shp.size);
  }
  return true;
}

/** Old tools fill the last block of a file with zeros or end-of-file marks. */
function isPadding(shp: Source, at: number): boolean {
  const rest = shp.size - at <= 4096 ? shp.read(at, 4096) : undefined;
  // Fewer than four zeros are the start of a record's number.
  return rest?.every((byte) => byte === 0x1a || (byte === 0 && rest.length >= 4)) ?? false;
}

/** Undefined if the file ends inside the record. */
function recordAt(shp: Source, at: number, index: number, log: ReadLog): Found | undefined {
  const head = viewOf(shp.read(at, 52));
  if (head.byteLength < 12) return undefined;
  const offset = at + 8;
  const stated = 2 * head.getUint32(4);
  const isBoundary = (size: number): boolean => {
    const after = offset + size;
    if (size < 4 || after + 4 > shp.size) return after === shp.size;
    return viewOf(shp.read(after, 4)).getInt32(0) === head.getInt32(0) + 1;
  };
  const unreadable = (reason: string): Found => ({
    record: { state: 'unreadable', reason: `The record at byte ${at} ${reason}.` },
    next: isBoundary(stated) ? offset + stated : undefined,
  });

  const code = head.getInt32(8, true);
  const type = SHAPE_TYPES.get(code);
  if (code === 0 && head.getInt32(0) === 0 && stated === 0) return unreadable('is all zeros');
  if (!type && code !== 0) return unreadable(`has the unknown shape type ${code}`);
  const countsEnd = !type || type.kind === 'point' ? 12 : type.kind === 'multipoint' ? 48 : 52;
  if (head.byteLength < countsEnd) return undefined;
  const parts = countsEnd === 52 ? head.getUint32(44, true) : 0;
  const vertices = countsEnd > 12 ? head.getUint32(countsEnd - 4, true) : 1;
  const [least, most] = type ? contentSizes(type, parts, vertices) : [4, 4];

  const fits = (size: number): boolean => size >= least && offset + size <= shp.size;
  const size =
    [stated, most, least].find((each) => fits(each) && isBoundary(each)) ?? (fits(stated) ? stated : undefined);
  if (size === undefined) {
    if (stated >= least)
      return offset + stated > shp.size && (stated <= most || !fits(least))
        ? undefined
        : unreadable('has a wrong length');
    return unreadable(
      `announces ${vertices} vertices in ${counted(parts, 'part')}, more than its ${stated} bytes hold`,
    );
  }
  if (size !== stated) log.tally('Read past a wrong record length in', index);
  checkFileLimit(`Shape ${index}`, size);
  return {
    record: type ? { state: 'shape', type, parts, vertices, offset, size: Math.min(size, most) } : { state: 'null' },
    next: offset + size,
  };
}
