/** A piece of a file. Text is written as UTF-8. */
export type Chunk = string | Uint8Array;

const BLOCK_BYTES = 2 ** 16;

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Gathers small chunks into blocks that are worth a write. */
export function* inBlocks(chunks: Iterable<Chunk>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let pieces: Uint8Array[] = [];
  let text = '';
  let size = 0;
  const endText = (): void => {
    if (text) pieces.push(encoder.encode(text));
    text = '';
  };
  const block = (): Uint8Array => {
    endText();
    return pieces.length === 1 ? pieces[0] : concatenate(pieces);
  };
  for (const chunk of chunks) {
    if (typeof chunk === 'string') text += chunk;
    else {
      endText();
      pieces.push(chunk);
    }
    size += chunk.length;
    if (size < BLOCK_BYTES) continue;
    yield block();
    [pieces, size] = [[], 0];
  }
  if (size > 0) yield block();
}
