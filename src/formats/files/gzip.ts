import { Gunzip } from 'fflate';
import { TopobenchError } from '../../geometry/errors.ts';
import { viewOf } from '../bytes/reader.ts';
import { checkFileLimit } from '../errors.ts';
import { crc32 } from './crc32.ts';
import { BEST_RATIO, inflated, lazySource } from './inflate.ts';
import { chunksOf, type Keeper, type Source } from './source.ts';

/** The file in a .gz. Its size is not stated in a way to rely on, so it is measured first, keeping nothing. */
export function gunzip(source: Source, keep: Keeper): Source {
  const damaged = new TopobenchError('The gzip data is damaged or cut off.');
  if (source.size < 18) throw damaged;
  const trailer = viewOf(source.read(source.size - 8, 8));
  const stated = trailer.getUint32(4, true);
  // In a file that is cut off, these four bytes are anything.
  if (stated <= source.size * BEST_RATIO) checkFileLimit('Unless the file is cut off, what it holds', stated);
  let size = 0;
  for (const { length } of inflated(Gunzip, chunksOf(source), damaged)) {
    size += length;
    checkFileLimit('What has been unpacked so far', size);
  }
  function* unpack(): Generator<Uint8Array> {
    // The trailer speaks of the last member alone.
    let [before, checksum] = [size - stated, 0];
    for (const chunk of inflated(Gunzip, chunksOf(source), damaged)) {
      checksum = crc32(chunk.subarray(Math.max(0, before)), checksum);
      before -= chunk.length;
      yield chunk;
    }
    if (checksum !== trailer.getUint32(0, true)) throw damaged;
  }
  return lazySource(source.name.replace(/\.gz$/i, ''), size, unpack, keep);
}
