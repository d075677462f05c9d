// Lists a zip from its central directory (PKWARE's APPNOTE), so that the limit is checked before anything is unpacked.
import { Gunzip, Inflate } from 'fflate';
import { TopobenchError } from '../../geometry/errors.ts';
import { ByteReader, viewOf } from '../bytes/reader.ts';
import { decoderFor } from '../encoding/decoder.ts';
import { detectEncoding, sampleWords } from '../encoding/detect.ts';
import { BytesError, checkFileLimit } from '../errors.ts';
import { crc32 } from './crc32.ts';
import type { Source } from './source.ts';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
/** Deflate cannot pack tighter than this. */
const BEST_RATIO = 1032;
const STEP = 2 ** 14;

interface Entry {
  readonly nameBytes: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** The files in a zip, named by their path under the zip's own name. Each is unpacked when it is first read. */
export function zipEntries(zip: Source): Source[] {
  const entries = readDirectory(zip);
  const encoding = detectEncoding(sampleWords(entries.map(({ nameBytes }) => nameBytes)));
  return entries.map((entry) => {
    const path = decoderFor(entry.flags & 0x800 ? 'utf-8' : encoding)
      .decode(entry.nameBytes)
      .replaceAll('\\', '/');
    return lazySource(`${zip.name}/${path}`, entry.size, () => unpack(zip, entry, path));
  });
}

function lazySource(name: string, size: number, load: () => Uint8Array): Source {
  let bytes: Uint8Array | undefined;
  return {
    name,
    size,
    read(offset, length) {
      bytes ??= load();
      return bytes.subarray(offset, offset + length);
    },
  };
}

function readDirectory(zip: Source): Entry[] {
  const tailStart = Math.max(0, zip.size - 65_600);
  const tail = viewOf(zip.read(tailStart, zip.size));
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new BytesError('the zip is cut off: the list of its files, at its end, is missing.', zip.size);
  let start = tail.getUint32(end + 16, true);
  if (end >= 20 && tail.getUint32(end - 20, true) === ZIP64_LOCATOR) {
    const record = viewOf(zip.read(Number(tail.getBigUint64(end - 12, true)), 56));
    if (record.byteLength === 56) start = Number(record.getBigUint64(48, true));
  }
  const bytes = zip.read(start, zip.size);
  const reader = new ByteReader(bytes);
  const { view } = reader;
  const entries: Entry[] = [];
  while (reader.remaining >= 46 && view.getUint32(reader.at, true) === DIRECTORY_ENTRY) {
    const at = reader.skip(46);
    const [flags, method, nameSize, extraSize, commentSize] = [8, 10, 28, 30, 32].map((k) =>
      view.getUint16(at + k, true),
    );
    const nameBytes = bytes.subarray(reader.skip(nameSize), reader.at);
    const large = zip64Values(viewOf(bytes.subarray(reader.skip(extraSize), reader.at)));
    reader.skip(commentSize);
    const [size, packedSize, offset] = [24, 20, 42]
      .map((k) => view.getUint32(at + k, true))
      .map((value) => (value === IN_ZIP64 ? (large.shift() ?? value) : value));
    entries.push({ nameBytes, flags, method, crc: view.getUint32(at + 16, true), size, packedSize, offset });
  }
  if (entries.length < tail.getUint16(end + 10, true) % 0xffff) {
    throw new BytesError('the list of the files in this zip is damaged.', start + reader.at);
  }
  return entries;
}

function zip64Values(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4) >> 3;
    return Array.from({ length }, (_, i) => Number(extra.getBigUint64(at + 4 + 8 * i, true)));
  }
  return [];
}

function unpack(zip: Source, { flags, method, crc, size, packedSize, offset }: Entry, path: string): Uint8Array {
  if (flags & 1) throw new TopobenchError(`${path} is protected by a password. Unpack the zip first.`);
  if (method !== 0 && method !== 8) {
    throw new TopobenchError(`${path} is packed by method ${method}, and only Deflate is read. Unpack the zip first.`);
  }
  const damaged = new TopobenchError(`${path} is damaged in the zip: it does not unpack to what was packed.`);
  const header = viewOf(zip.read(offset, 30));
  if (header.byteLength < 30) throw damaged;
  const packed = zip.read(offset + 30 + header.getUint16(26, true) + header.getUint16(28, true), packedSize);
  if (size > packed.length * BEST_RATIO) throw damaged;
  let bytes = packed;
  if (method === 8) {
    bytes = new Uint8Array(size);
    let filled = 0;
    const inflater = new Inflate((chunk) => {
      bytes.set(chunk, filled);
      filled += chunk.length;
    });
    feed(inflater, packed, damaged);
  }
  if (bytes.length !== size || crc32(bytes) !== crc) throw damaged;
  return bytes;
}

/** The file in a .gz. Its size is not stated in a way to rely on, so it is measured first, keeping nothing. */
export function gunzip(source: Source): Source {
  const damaged = new TopobenchError('The gzip data is damaged or cut off.');
  const packed = source.read(0, source.size);
  const trailer = viewOf(packed.subarray(-8));
  if (packed.length < 18) throw damaged;
  const stated = trailer.getUint32(4, true);
  // In a file that is cut off, these four bytes are anything.
  if (stated <= packed.length * BEST_RATIO) checkFileLimit('Unless the file is cut off, what it holds', stated);
  let size = 0;
  const measurer = new Gunzip((chunk) => {
    size += chunk.length;
    checkFileLimit('What has been unpacked so far', size);
  });
  feed(measurer, packed, damaged);
  return lazySource(source.name.replace(/\.gz$/i, ''), size, () => {
    const bytes = new Uint8Array(size);
    let filled = 0;
    const inflater = new Gunzip((chunk) => {
      bytes.set(chunk, filled);
      filled += chunk.length;
    });
    feed(inflater, packed, damaged);
    const lastMember = bytes.subarray(Math.max(0, size - stated));
    if (crc32(lastMember) !== trailer.getUint32(0, true)) throw damaged;
    return bytes;
  });
}

/** Small steps keep what one of them unpacks small, whatever the data claims. */
function feed(inflater: Inflate | Gunzip, packed: Uint8Array, damaged: Error): void {
  try {
    for (let at = 0; at < packed.length; at += STEP)
      inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch (error) {
    throw error instanceof TopobenchError ? error : damaged;
  }
}
