// Reads JSON, and what passes for it: Python dicts and tuples, JavaScript, GraphQL and Ruby literals, printed maps.
import { checkNesting } from '../errors.ts';
import type { Value } from '../layer.ts';
import { Cursor } from '../text/cursor.ts';
import { escapeAt } from '../text/escapes.ts';
import { scanNumber } from '../text/scan-number.ts';

/** The start and end in the text of each array and object. */
export type JsonSpans = Map<object, readonly [start: number, end: number]>;

interface ScanOptions {
  readonly spans?: JsonSpans;
  /** Lets spaces part the items of an array, as NumPy prints them. */
  readonly commasOptional?: boolean;
}

const COMMA = 44;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' };
const WORD = /:?[\p{L}_$][\p{L}\p{N}_$.]*/uy;
const ASSIGN = /=>|[:=]/y;
const NEGATIVE_WORD = /-(inf(?:inity)?|nan)\b/iy;
const slot = /* @__PURE__ */ new Float64Array(1);

/** Reads the value that starts at `start`, and says where it ends. Integers past 2^53 are kept as text. */
export function scanJson(text: string, start: number, options: ScanOptions = {}): { value: Value; end: number } {
  const reader = new JsonReader(text, start, options);
  return { value: reader.value(1), end: reader.at };
}

function constant(word: string): Value | undefined {
  if (/^(null|none|nil|undefined)$/i.test(word)) return null;
  if (/^(true|false)$/i.test(word)) return word.length === 4;
  if (/^(\w+\.)?nan$/i.test(word)) return Number.NaN;
  return /^(\w+\.)?inf(inity)?$/i.test(word) ? Infinity : undefined;
}

class JsonReader extends Cursor {
  private readonly spans: JsonSpans | undefined;
  /** GraphQL needs no commas. It shows itself by a bare key, and a member that follows another without a comma. */
  private commasOptional: boolean;

  constructor(text: string, start: number, options: ScanOptions) {
    super(text, start);
    this.spans = options.spans;
    this.commasOptional = options.commasOptional ?? false;
  }

  value(depth: number): Value {
    const code = this.peek();
    const start = this.at;
    if (code === 91 || code === 40 || code === 123) {
      checkNesting('JSON', depth);
      this.at++;
      const value = code === 123 ? this.record(depth) : this.list(code === 91 ? 93 : 41, depth);
      this.spans?.set(value, [start, this.at]);
      return value;
    }
    const end = scanNumber(this.text, start, slot, 0);
    if (end === start) return this.string() ?? this.word(depth);
    this.at = end;
    if (this.text[end] === '.' || this.text[end] === '-') throw this.expected('a comma after the number');
    const isLong = Math.abs(slot[0]) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(this.text.slice(start, end));
    return isLong ? this.text.slice(start, end) : slot[0];
  }

  private list(close: number, depth: number): Value[] {
    const items: Value[] = [];
    while (!this.take(close)) {
      items.push(this.value(depth + 1));
      if (this.take(COMMA) || this.peek() === close || (this.commasOptional && this.peek() >= 0)) continue;
      throw this.expected(`a comma or "${String.fromCharCode(close)}"`);
    }
    return items;
  }

  private record(depth: number): Record<string, Value> {
    const members: [string, Value][] = [];
    while (!this.take(125)) {
      const quoted = this.string();
      const name = quoted ?? this.bareName();
      this.peek();
      const assign = this.match(ASSIGN);
      if (!assign) throw this.expected('":" after the name');
      this.at += assign[0].length;
      members.push([name, this.value(depth + 1)]);
      if (this.take(COMMA) || this.peek() === 125) continue;
      if (quoted !== undefined || !this.match(WORD)) throw this.expected('a comma or "}"');
      this.commasOptional = true;
    }
    return Object.fromEntries(members);
  }

  private bareName(): string {
    const name = this.match(WORD)?.[0] ?? this.match(/\d+/y)?.[0];
    if (name === undefined) throw this.expected('a name or "}"');
    this.at += name.length;
    return name.replace(/^:/, '');
  }

  /** The string that comes next, if one does. */
  private string(): string | undefined {
    const { text } = this;
    const open = text[this.at] === 'u' && /['"]/.test(text[this.at + 1] ?? '') ? this.at + 1 : this.at;
    const quote = CLOSING_QUOTES[text[open]];
    if (quote === undefined) return undefined;
    let value = '';
    let from = open + 1;
    for (let i = from; i < text.length; i++) {
      if (text[i] === quote) {
        this.at = i + 1;
        return value + text.slice(from, i);
      }
      if (text[i] === '\n' && quote !== '`') throw this.error('this string is not closed on its line.', open);
      if (text[i] !== '\\') continue;
      const escaped = escapeAt(text, i);
      value += text.slice(from, i) + escaped.value;
      from = i + escaped.length;
      i = from - 1;
    }
    this.at = text.length;
    throw this.expected('the closing quotation mark');
  }

  /** A constant, a bare name, or a call. `Decimal('1.5')` stands for its one argument, any other call for its text. */
  private word(depth: number): Value {
    const start = this.at;
    const negative = this.match(NEGATIVE_WORD);
    const word = negative?.[0] ?? this.match(WORD)?.[0];
    if (word === undefined) throw this.expected('a value');
    this.at += word.length;
    if (negative) return -Number(constant(negative[1]));
    if (this.text[this.at] !== '(') {
      const value = constant(word);
      return value === undefined ? word : value;
    }
    checkNesting('JSON', depth);
    this.at++;
    const parameters = this.list(41, depth);
    return parameters.length === 1 ? parameters[0] : this.text.slice(start, this.at);
  }
}
