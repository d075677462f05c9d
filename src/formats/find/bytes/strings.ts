// Bytes written as a string with escapes: Python's b'…', PostgreSQL's older bytea output, and C-like strings.
import { BytesError, CUT_SHORT } from '../../errors.ts';
import { escapeAt } from '../../text/escapes.ts';
import { matchAt, sticky, textBefore } from '../patterns.ts';
import { Fault, type Spotter } from '../search.ts';
import { SEAM } from '../unwrap/wrappings.ts';
import { describeBytesError, findInBytes, formatOf } from './formats.ts';

const OPENING = sticky(`b["']`);
const CUT_ESCAPE = sticky(String.raw`\\(?:[0-7]{2}(?![0-7])|x[\da-f]?(?![\da-f]))`);
const SEAM_AT = sticky(SEAM);
const ESCAPED_BYTE = String.raw`\\{1,2}(?:x[\da-f]{2}|[0-3][0-7]{2})`;

/** Decodes up to the closing quote, or without one to the end of the line. */
function decode(text: string, start: number, quote: string | undefined): { bytes: Uint8Array; end: number } {
  // The value was escaped once more if its first escape has two backslashes.
  const doubled = /^[^\\]{0,8}\\\\[x0]/.test(text.slice(start, start + 11));
  const bytes: number[] = [];
  let at = start;
  while (at < text.length && text[at] !== '\n' && text[at] !== '\r') {
    if (text[at] === quote) {
      const seam = matchAt(SEAM_AT, text, at)?.[0];
      if (!seam) break;
      at += seam.length;
      quote = seam.at(-1);
    } else if (text[at] === '\\') {
      if (matchAt(CUT_ESCAPE, text, at)) break;
      const twice = doubled && text[at + 1] === '\\';
      const { value, length } = escapeAt(text, twice ? at + 1 : at);
      if (value !== '') bytes.push(value.charCodeAt(0));
      at += length + (twice ? (value === '\\' ? 2 : 1) : 0);
    } else bytes.push(text.charCodeAt(at++));
  }
  return { bytes: Uint8Array.from(bytes), end: Math.min(at, text.length) };
}

export const byteStringSpotter: Spotter = {
  word: String.raw`b["'](?=[^\\\n]{0,4}\\)`,
  start: String.raw`(?<![^\s"'])(?:${ESCAPED_BYTE}){2}`,
  read({ text, findings, options }, start) {
    const first = start + (matchAt(OPENING, text, start) ? 2 : 0);
    const quote = /["']$/.exec(textBefore(text, first, 1))?.[0];
    if (!formatOf(decode(text.slice(first, first + 220), 0, quote).bytes)) return undefined;
    const { bytes, end } = decode(text, first, quote);
    if (quote && text[end] !== quote)
      throw new Fault({ reason: `this string of bytes is not closed. ${CUT_SHORT}`, index: end });
    try {
      const found = findInBytes(bytes, options);
      if (found) findings.push(found);
      return end;
    } catch (error) {
      throw error instanceof BytesError ? new Fault({ reason: describeBytesError(error), index: start }) : error;
    }
  },
};
