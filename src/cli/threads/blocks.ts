// A layer's records in blocks. Every thread that walks through the same file finds the same ones.
import type { LogEntry, ReadLog } from '../../formats/files/read-log.ts';
import type { Features, FileRecord } from '../../formats/files/stream.ts';
import { vertexCount } from '../../geometry/traversal.ts';

const BLOCK_BYTES = 2 ** 18;
/** What a feature costs beside its coordinates, as so many bytes. */
const OVERHEAD = 200;

export interface Block {
  readonly number: number;
  readonly records: readonly FileRecord[];
  /** What the reader had to tell while it found them. */
  readonly entries: readonly LogEntry[];
  /** What stopped the reader after them. */
  readonly failure?: { readonly error: unknown };
}

function* recordsOf(features: Features): Generator<FileRecord> {
  if (features.records) return yield* features.records;
  for (const feature of features)
    yield { size: feature.geometry ? 16 * vertexCount(feature.geometry) : 0, read: () => [feature] };
}

/** The last block may be empty. */
export function* blocksOf(features: Features, log: ReadLog): Generator<Block> {
  const all = recordsOf(features);
  for (let number = 0, isLast = false; !isLast; number++) {
    const records: FileRecord[] = [];
    const { value: failure, entries } = log.hold(() => {
      try {
        for (let size = 0; size < BLOCK_BYTES && !isLast; ) {
          const next = all.next();
          if (next.done) isLast = true;
          else {
            records.push(next.value);
            size += OVERHEAD + next.value.size;
          }
        }
        return undefined;
      } catch (error) {
        isLast = true;
        return { error };
      }
    });
    yield { number, records, entries, failure };
  }
}
