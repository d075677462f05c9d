import { viewOf } from '../../../../formats/bytes/reader.ts';
import { nextTask } from '../../../ui/next-task.ts';
import { isRecord } from '../../../workers/wire.ts';
import { isLight, isSequence, toJson } from './value.ts';

/** Milliseconds of encoding between pauses. */
const SLICE = 8;
/** The most doubles that are copied at once. */
const BATCH = 2 ** 18;

function* jsonPieces(item: unknown, tail: Float64Array[]): Generator<string> {
  if (Array.isArray(item) && !isLight(item)) {
    yield '[';
    for (let i = 0; i < item.length; i++) {
      if (i > 0) yield ',';
      yield* jsonPieces(item[i], tail);
    }
    yield ']';
  } else if (isRecord(item) && !('$' in item) && !isLight(item) && !isSequence(item)) {
    const fields = Object.entries(item).filter(([, member]) => member !== undefined);
    yield '{';
    for (const [i, [key, member]] of fields.entries()) {
      yield `${i > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* jsonPieces(member, tail);
    }
    yield '}';
  } else {
    yield JSON.stringify(toJson(item, 'doubles', tail));
  }
}

function* batches(tail: readonly Float64Array[]): Generator<Float64Array<ArrayBuffer>> {
  const batch = new Float64Array(BATCH);
  let filled = 0;
  for (const values of tail) {
    for (let start = 0; start < values.length; ) {
      const piece = values.subarray(start, start + BATCH - filled);
      batch.set(piece, filled);
      start += piece.length;
      filled += piece.length;
      if (filled < BATCH) continue;
      yield batch;
      filled = 0;
    }
  }
  yield batch.subarray(0, filled);
}

/**
 * The bytes of `encodeValue` with doubles, made a little at a time and handed to the browser as they come. Sending the
 * value to a worker would take the page as long, and memory for three copies.
 */
export async function encodeLargeValue(value: unknown): Promise<Blob> {
  const tail: Float64Array[] = [];
  const texts: Blob[] = [];
  let text = '';
  let until = 0;
  for (const piece of jsonPieces(value, tail)) {
    text += piece;
    if (performance.now() < until) continue;
    texts.push(new Blob([text]));
    text = '';
    await nextTask();
    until = performance.now() + SLICE;
  }
  const json = new Blob([...texts, text]);
  const length = new Uint8Array(4);
  viewOf(length).setUint32(0, json.size, true);
  const doubles: Blob[] = [];
  for (const batch of batches(tail)) {
    doubles.push(new Blob([batch]));
    await nextTask();
  }
  return new Blob([length, json, ...doubles]);
}
