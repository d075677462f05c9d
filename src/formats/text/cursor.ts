import { CUT_SHORT, type TextError, textError } from '../errors.ts';

const ELLIPSIS = /\.{2,}|…|<truncated|\(truncated|\[truncated/iy;
const WORD = /[\p{L}_][\p{L}\p{N}_]{0,39}/uy;
const NUMBER = /[-+]?\.?\d[\d.]{0,24}/y;
const SPACE = /[\s\u200b-\u200d\u2060]/;

/** A place in a text, for the readers of WKT and JSON. Both allow any Unicode space, and comments. */
export class Cursor {
  readonly text: string;
  at: number;

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  /** Moves past spaces and comments, and returns the next character's code, or -1 at the end. */
  peek(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 32 || (code >= 9 && code <= 13) || (code > 127 && SPACE.test(text[this.at]))) this.at++;
      else if (code !== 47 || !this.skipComment()) return code;
    }
    return -1;
  }

  /** Moves past the next character if it is this one. */
  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** What a sticky pattern matches right here, without moving. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  error(reason: string, at = this.at): TextError {
    return textError(this.text, at, reason);
  }

  /** The error for finding something else than `wanted` next. It recognises text that was cut short. */
  expected(wanted: string, hint = ''): TextError {
    if (this.peek() < 0) return this.error(`expected ${wanted} but the text ends. ${CUT_SHORT}`);
    const afterPoint = this.text[this.at - 1] === '.' && this.text[this.at] === '.';
    if (afterPoint || this.match(ELLIPSIS)) {
      return this.error(`expected ${wanted} but found an ellipsis: the text is truncated. ${CUT_SHORT}`);
    }
    return this.error(`expected ${wanted} but found ${this.describeNext()}.${hint && ` ${hint}`}`);
  }

  private describeNext(): string {
    const word = this.match(WORD)?.[0];
    if (word) return word.length === 1 && word !== '_' ? `the letter ${word}` : `"${word}"`;
    const number = this.match(NUMBER)?.[0];
    if (number) return `the number ${number}`;
    const code = this.text.codePointAt(this.at) ?? 0;
    if (code === 34 || code === 39) return 'a quotation mark';
    return code < 32 ? `the control character ${code}` : `"${String.fromCodePoint(code)}"`;
  }

  private skipComment(): boolean {
    const { text, at } = this;
    if (text[at + 1] === '/') {
      while (this.at < text.length && text[this.at] !== '\n' && text[this.at] !== '\r') this.at++;
      return true;
    }
    if (text[at + 1] !== '*') return false;
    const end = text.indexOf('*/', at + 2);
    if (end < 0) throw this.error('this comment is unterminated. Close it with */.');
    this.at = end + 2;
    return true;
  }
}
