// What zip and gzip share.
import type { Gunzip, Inflate } from 'fflate';
import type { Keeper, Source } from './source.ts';

/** Deflate cannot pack tighter than this. */
export const BEST_RATIO = 1032;
/** Small steps keep what one of them unpacks small, whatever the data claims. */
const STEP = 2 ** 14;

export function* inflated(
  Inflater: typeof Inflate | typeof Gunzip,
  packed: Iterable<Uint8Array>,
  damaged: Error,
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflater((chunk) => ready.push(chunk));
  const push = (bytes: Uint8Array, isLast: boolean): Uint8Array[] => {
    try {
      inflater.push(bytes, isLast);
    } catch {
      throw damaged;
    }
    return ready.splice(0);
  };
  let held: Uint8Array | undefined;
  for (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += STEP) {
      if (held) yield* push(held, false);
      held = chunk.subarray(at, at + STEP);
    }
  }
  if (held) yield* push(held, true);
}

/** A file that is unpacked when it is first read. */
export function lazySource(name: string, size: number, unpack: () => Iterable<Uint8Array>, keep: Keeper): Source {
  let kept: Source | undefined;
  return {
    name,
    size,
    read(offset, length) {
      kept ??= keep(name, size, unpack());
      return kept.read(offset, length);
    },
  };
}
