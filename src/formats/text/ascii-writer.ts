import { NUMBER_BYTES, printNumber } from './print-number.ts';

const CHUNK_BYTES = 1 << 16;
let spareChunk: DataView | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** How a format spells the numbers that have no digits. */
export interface NonFiniteWords {
  readonly nan: string;
  readonly infinity: string;
}

/** Builds long ASCII text, mostly numbers, in a byte buffer that stays in the processor's cache. */
export class AsciiWriter {
  private readonly chunk = spareChunk ?? new DataView(new ArrayBuffer(CHUNK_BYTES));
  private readonly words: NonFiniteWords;
  private readonly decimals: number | undefined;
  private at = 0;
  private done = '';

  /** With `decimals`, numbers are rounded to at most that many places. */
  constructor(words: NonFiniteWords, decimals?: number) {
    this.words = words;
    this.decimals = decimals;
    spareChunk = undefined;
  }

  text(ascii: string): void {
    if (this.at + ascii.length > CHUNK_BYTES) {
      this.flush();
      this.done += ascii;
      return;
    }
    const { chunk, at } = this;
    for (let i = 0; i < ascii.length; i++) chunk.setUint8(at + i, ascii.charCodeAt(i));
    this.at = at + ascii.length;
  }

  /** Writes the ordinates from `from` up to `to`, with `within` between those of a vertex and `between` otherwise. */
  vertices(values: Float64Array, from: number, to: number, dimension: number, within: string, between: string): void {
    for (let i = from; i < to; i += dimension) {
      if (i > from) this.text(between);
      for (let k = 0; k < dimension; k++) {
        if (k > 0) this.text(within);
        this.number(values, i + k);
      }
    }
  }

  private number(values: Float64Array, index: number): void {
    const value = values[index];
    if (this.at + NUMBER_BYTES > CHUNK_BYTES) this.flush();
    if (Number.isNaN(value)) this.text(this.words.nan);
    else if (!Number.isFinite(value)) this.text(value < 0 ? `-${this.words.infinity}` : this.words.infinity);
    else if (this.decimals !== undefined) this.text(String(Number(value.toFixed(this.decimals))));
    else this.at = printNumber(values, index, this.chunk, this.at);
  }

  /** The text. The writer must not be used afterwards. */
  finish(): string {
    this.flush();
    spareChunk = this.chunk;
    return this.done;
  }

  private flush(): void {
    decoder ??= new TextDecoder();
    this.done += decoder.decode(new Uint8Array(this.chunk.buffer, 0, this.at));
    this.at = 0;
  }
}
