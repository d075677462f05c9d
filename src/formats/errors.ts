import { LimitError, TopobenchError } from '../geometry/errors.ts';
import { LIMITS } from '../geometry/limits.ts';

/** Text that cannot be read. `line` and `column` count from 1, and the message starts with them. */
export class TextError extends TopobenchError {
  override name = 'TextError';
  /** What is wrong, without the place. */
  readonly reason: string;
  readonly line: number;
  readonly column: number;
  /** The same place as an index into the text. */
  readonly index: number;

  constructor(reason: string, place: { line: number; column: number; index: number }) {
    super(`Line ${place.line}, column ${place.column}: ${reason}`);
    this.reason = reason;
    this.line = place.line;
    this.column = place.column;
    this.index = place.index;
  }
}

/** Bytes that cannot be read. `offset` counts from 0, and the message starts with it. */
export class BytesError extends TopobenchError {
  override name = 'BytesError';
  /** What is wrong, without the place. */
  readonly reason: string;
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(`Byte ${offset}: ${reason}`);
    this.reason = reason;
    this.offset = offset;
  }
}

/** A table in which the columns with the geometry cannot be found. */
export class ColumnsError extends TopobenchError {
  override name = 'ColumnsError';
}

/** The error for what is wrong at an index of the text. Lines end in LF, CRLF or CR. */
export function textError(text: string, index: number, reason: string): TextError {
  let line = 1;
  let lineStart = text.charCodeAt(0) === 0xfeff && index > 0 ? 1 : 0;
  for (let i = 0; i < index; i++) {
    const code = text.charCodeAt(i);
    if (code === 10 || (code === 13 && text.charCodeAt(i + 1) !== 10)) {
      line++;
      lineStart = i + 1;
    }
  }
  return new TextError(reason, { line, column: index - lineStart + 1, index });
}

/** How to say that input stops early, with what usually causes it. */
export const CUT_SHORT =
  'It seems to have been cut short, as spreadsheet cells, logs and result grids do to long values: copy the whole value.';

export function checkTextLimit(length: number, what = 'The text'): void {
  if (length <= LIMITS.textBytes) return;
  throw new LimitError(`${what} is ${megabytes(length)}, over the limit of 256 MB. Split it, or use a binary format.`);
}

export function checkFileLimit(what: string, size: number): void {
  if (size > LIMITS.fileBytes) throw new LimitError(`${what} is ${megabytes(size)}, over the limit of 1 GB.`);
}

/** `depth` is 1 for the outermost level. */
export function checkNesting(what: string, depth: number): void {
  if (depth > LIMITS.nesting) throw new LimitError(`The nesting of ${what} is deeper than the limit of 100 levels.`);
}

function megabytes(size: number): string {
  return `${Math.ceil(size / 2 ** 20).toLocaleString('en-US')} MB`;
}
