// Pieces of patterns. Every repetition is bounded, so that no text can make a search take more than linear time.

export const NUMBER = String.raw`[-+]?(?:\d{1,400}(?:\.\d{0,400})?|\.\d{1,400})(?:e[-+]?\d{1,3})?`;

export const SPACE = String.raw`\s{0,200}`;

/** The start of a word, also after an escape such as `\n` or `%20`. */
export const WORD_START = String.raw`(?:(?<![a-z\d_])(?!(?<=\\)[nrt])|(?<=\\[nrt]|%[\da-f]{2}))`;

/** After one character, asserts that it was the first of the text, spaces aside. */
export const WAS_FIRST = String.raw`(?<=^\s{0,200}\S)`;

const NUMBERS = new RegExp(NUMBER, 'gi');

export function sticky(source: string): RegExp {
  return new RegExp(source, 'iy');
}

/** What a sticky pattern matches at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function numbersIn(text: string): number[] {
  return (text.match(NUMBERS) ?? []).map(Number);
}

/** Up to `length` characters that come before an index. */
export function textBefore(text: string, index: number, length: number): string {
  return text.slice(Math.max(0, index - length), index);
}

/** Up to `length` characters that come before an index on its line. */
export function lineBefore(text: string, index: number, length: number): string {
  let start = Math.min(index, text.length);
  for (; start > Math.max(0, index - length); start--) {
    const code = text.charCodeAt(start - 1);
    if (code === 10 || code === 13 || code === 0xfeff) break;
  }
  return text.slice(start, index);
}

export function startsText(text: string, index: number): boolean {
  return index < 200 && text.slice(0, index).trim() === '';
}

/** Whether a stretch has its lines to itself. */
export function standsAlone(text: string, start: number, end: number): boolean {
  return lineBefore(text, start, 200).trim() === '' && /^[ \t,;]*(?:[\r\n]|$)/.test(text.slice(end, end + 200));
}
