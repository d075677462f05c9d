// Lists a zip from its central directory (PKWARE's APPNOTE), so that the limit is checked before anything is unpacked.
import { Inflate } from 'fflate';
import { TopobenchError } from '../../geometry/errors.ts';
import { ByteReader, viewOf } from '../bytes/reader.ts';
import { decoderFor } from '../encoding/decoder.ts';
import { detectEncoding, sampleWords } from '../encoding/detect.ts';
import { BytesError } from '../errors.ts';
import { crc32 } from './crc32.ts';
import { BEST_RATIO, inflated, lazySource } from './inflate.ts';
import { chunksOf, type Keeper, type Source } from './source.ts';

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;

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
export function zipEntries(zip: Source, keep: Keeper): Source[] {
  const entries = readDirectory(zip);
  const encoding = detectEncoding(sampleWords(entries.map(({ nameBytes }) => nameBytes)));
  return entries.map((entry) => {
    const path = decoderFor(entry.flags & 0x800 ? 'utf-8' : encoding)
      .decode(entry.nameBytes)
      .replaceAll('\\', '/');
    return lazySource(`${zip.name}/${path}`, entry.size, () => unpack(zip, entry, path), keep);
  });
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

function* unpack(
  zip: Source,
  { flags, method, crc, size, packedSize, offset }: Entry,
  path: string,
): Generator<Uint8Array> {
  if (flags & 1) throw new TopobenchError(`${path} is protected by a password. Unpack the zip first.`);
  if (method !== 0 && method !== 8) {
    throw new TopobenchError(`${path} is packed by method ${method}, and only Deflate is read. Unpack the zip first.`);
  }
  const damaged = new TopobenchError(`${path} is damaged in the zip: it does not unpack to what was packed.`);
  const header = viewOf(zip.read(offset, 30));
  if (header.byteLength < 30) throw damaged;
  const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const end = Math.min(zip.size, start + packedSize);
  if (size > Math.max(0, end - start) * BEST_RATIO) throw damaged;
  const packed = chunksOf({ ...zip, size: end }, start);
  let [filled, checksum] = [0, 0];
  for (const chunk of method === 8 ? inflated(Inflate, packed, damaged) : packed) {
    filled += chunk.length;
    if (filled > size) throw damaged;
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (filled !== size || checksum !== crc) throw damaged;
}
