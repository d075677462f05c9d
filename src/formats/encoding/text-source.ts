import { LIMITS } from '../../geometry/limits.ts';
import { checkTextLimit, TextError, textError } from '../errors.ts';
import type { ReadLog } from '../files/read-log.ts';
import { chunksOf, type Source, startsWith } from '../files/source.ts';
import type { EncodingChoice } from '../layer.ts';
import { decoderFor } from './decoder.ts';
import { detectEncoding, isUtf8, sampleWords } from './detect.ts';
import { encodingNamed, requireEncoding } from './labels.ts';

const MARKS: readonly (readonly [mark: string, encoding: string])[] = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

/** The encoding that a byte-order mark gives, or the zeros between ASCII letters in UTF-16 without one. */
export function markedEncoding(source: Source): string | undefined {
  const marked = MARKS.find(([mark]) => startsWith(source, mark));
  if (marked) return marked[1];
  const head = source.read(0, 512);
  const isLetter = (byte: number): boolean => byte >= 9 && byte < 127;
  return ['utf-16le', 'utf-16be'].find((_, high) => {
    let letters = 0;
    for (let i = 0; i + 1 < head.length; i += 2) if (isLetter(head[i + high]) && head[i + 1 - high] === 0) letters++;
    return letters > 1 && letters > head.length / 4;
  });
}

/** Tells the user of an encoding that was guessed. UTF-8 is no guess: other text is hardly ever valid as that. */
export function noteDetection({ name, source }: EncodingChoice, log: ReadLog): void {
  if (source !== 'detected' || name === 'utf-8') return;
  log.note(`The encoding is not declared, and seems to be ${name}. If text looks wrong, choose another.`);
}

export function noteUndecodable(text: string, encoding: string, log: ReadLog): void {
  if (!text.includes('\ufffd')) return;
  log.note(`Some text is not valid ${encoding}, and shows as \ufffd. If much of it does, choose another encoding.`);
}

/** A text file, decoded by the user's choice, its byte-order mark, its XML declaration or detection, in that order. */
export class TextSource {
  readonly source: Source;
  readonly encoding: EncodingChoice;
  readonly log: ReadLog;

  constructor(source: Source, chosen: string | undefined, log: ReadLog) {
    this.source = source;
    this.log = log;
    this.encoding = chosen ? { name: requireEncoding(chosen), source: 'chosen' } : findEncoding(source);
    noteDetection(this.encoding, log);
  }

  /** The text of the first 64 KB. */
  head(): string {
    return decoderFor(this.encoding.name).decode(this.source.read(0, 2 ** 16), { stream: true });
  }

  *chunks(): Generator<string> {
    const decoder = decoderFor(this.encoding.name);
    let done = 0;
    for (const bytes of chunksOf(this.source)) {
      done += bytes.length;
      const text = decoder.decode(bytes, { stream: done < this.source.size });
      noteUndecodable(text, this.encoding.name, this.log);
      yield text;
      this.log.onProgress?.(done / this.source.size);
    }
  }

  /** The error for what is wrong at an index of the text, which is read again to count its lines. */
  errorAt(index: number, reason: string): TextError {
    let [line, column, offset] = [1, 1, 0];
    let afterReturn = false;
    for (const chunk of this.chunks()) {
      const place = textError(chunk, Math.min(chunk.length, index - offset), reason);
      column = place.line > 1 ? place.column : column + place.column - 1;
      line += place.line - (afterReturn && chunk[0] === '\n' ? 2 : 1);
      afterReturn = chunk.endsWith('\r');
      offset += chunk.length;
      if (offset >= index) break;
    }
    return new TextError(reason, { line, column, index });
  }

  /** For readers that hold a line at a time: refuses one that is past the limit, before any of it is kept. */
  checkLines(): void {
    if (this.source.size <= LIMITS.textBytes) return;
    let length = 0;
    for (const bytes of chunksOf(this.source)) {
      length = bytes.includes(10) || bytes.includes(13) ? 0 : length + bytes.length;
      checkTextLimit(length, 'A line, so far,');
    }
  }

  whole(): string {
    checkTextLimit(this.source.size);
    return Array.from(this.chunks()).join('');
  }
}

function findEncoding(source: Source): EncodingChoice {
  const marked = markedEncoding(source);
  if (marked) return { name: marked, source: 'declared' };
  const sample = sampleWords(chunksOf({ ...source, size: Math.min(source.size, 2 ** 26) }));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(String.fromCharCode(...source.read(0, 200)))?.[1];
  const declared = label && encodingNamed(label);
  // An editor that saves in another encoding leaves the declaration as it was, so the bytes must bear it out.
  const fits = declared === 'utf-8' ? isUtf8(sample) : sample.length === 0 || !isUtf8(sample);
  if (declared && fits && !/^utf-(16|32)/.test(declared)) return { name: declared, source: 'declared' };
  return { name: detectEncoding(sample), source: 'detected' };
}
