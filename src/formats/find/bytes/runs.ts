// A value in hex or base64 may be broken into several runs of digits, by line ends, by seams or into groups.
import { hexDigitsToBytes } from '../../bytes/hex.ts';
import { matchAt, sticky } from '../patterns.ts';
import { SEAM } from '../unwrap/wrappings.ts';

export interface Encoding {
  readonly bitsPerDigit: number;
  /** The digits that start at an index. */
  digitsAt(text: string, start: number): string;
  decode(digits: string): Uint8Array;
}

const HEX_RUN = sticky(String.raw`[\da-f]*`);
const BASE64_RUN = sticky(String.raw`[\w+/-]*`);

export const HEX: Encoding = {
  bitsPerDigit: 4,
  digitsAt: (text, start) => matchAt(HEX_RUN, text, start)?.[0] ?? '',
  decode: hexDigitsToBytes,
};

export const BASE64: Encoding = {
  bitsPerDigit: 6,
  digitsAt(text, start) {
    const run = matchAt(BASE64_RUN, text, start)?.[0] ?? '';
    // psql puts a plus sign, which is also a digit, at the end of each line of 76.
    return run.length === 77 && /^\+[\r\n|]/.test(text.slice(start + 76, start + 78)) ? run.slice(0, 76) : run;
  },
  decode(digits) {
    const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
    const binary = atob(whole.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  },
};

export interface Run {
  readonly digits: string;
  /** Where it ends in the text. */
  readonly end: number;
  /** How many digits there are up to that end, those of earlier runs included. */
  readonly total: number;
}

const BREAK = String.raw`(?:[ \t]{0,200}[+.\\]?\r?\n[ \t>|#.]{0,200}|(?:\\r)?\\n)`;
const BETWEEN_LINES = sticky(`(?:${BREAK}?${SEAM}|${BREAK}{1,2})`);
const BETWEEN_GROUPS = sticky(String.raw`(?: {1,2}|[-:])(?=[\da-f]{2})`);
/** A web page turns the line ends of a wrapped value into spaces. */
const BEFORE_LONG_RUN = sticky(String.raw` (?=[\da-f]{12})`);
const WORD_GOES_ON = sticky(String.raw`\w`);
const NEXT_COLUMN = sticky(String.raw`(?: {0,200}[|│] {0,200}|\t)\w`);

/** Only groups this short are parted by spaces. After a longer run, a space starts the next column. */
export const LONGEST_GROUP = 18;

/** The runs of digits from some place on. Where the value ends is not known yet, so they are taken as needed. */
export class Runs {
  readonly all: Run[];
  private readonly text: string;
  private readonly encoding: Encoding;
  private readonly grouped: boolean;

  constructor(text: string, start: number, encoding: Encoding) {
    const digits = encoding.digitsAt(text, start);
    this.all = [{ digits, end: start + digits.length, total: digits.length }];
    this.text = text;
    this.encoding = encoding;
    this.grouped = encoding === HEX && digits.length <= LONGEST_GROUP;
  }

  get last(): Run {
    return this.all[this.all.length - 1];
  }

  /** How many whole bytes there are up to the end of a run. */
  bytesUpTo({ total }: Run): number {
    return Math.floor((total * this.encoding.bitsPerDigit) / 8);
  }

  /** Whether a value of so many bytes leaves no digit of this run over, and no group after it. */
  endsWith(run: Run, bytes: number): boolean {
    const spareBits = run.total * this.encoding.bitsPerDigit - 8 * bytes;
    return spareBits < this.encoding.bitsPerDigit && !(this.grouped && matchAt(BETWEEN_GROUPS, this.text, run.end));
  }

  decode(mostDigits = Infinity): Uint8Array {
    return this.encoding.decode(
      this.all
        .map(({ digits }) => digits)
        .join('')
        .slice(0, mostDigits),
    );
  }

  /** Takes runs until there are so many bytes or none is left, and says whether it took any. */
  extendTo(bytes: number): boolean {
    const before = this.all.length;
    while (this.bytesUpTo(this.last) < bytes && this.takeNext());
    return this.all.length > before;
  }

  /** Whether the last two runs are parted by just a space, so that a short one may follow in the same way. */
  private isReflowed(): boolean {
    const { all, last, text } = this;
    const before = all.at(-2);
    return before !== undefined && text.slice(before.end, last.end - last.digits.length) === ' ';
  }

  private takeNext(): boolean {
    const { text, last } = this;
    const gap =
      matchAt(BETWEEN_LINES, text, last.end) ??
      matchAt(this.grouped || this.isReflowed() ? BETWEEN_GROUPS : BEFORE_LONG_RUN, text, last.end);
    if (!gap) return false;
    const afterGap = last.end + gap[0].length;
    const start = this.encoding === HEX && text.startsWith('0x', afterGap) ? afterGap + 2 : afterGap;
    const digits = this.encoding.digitsAt(text, start);
    const end = start + digits.length;
    const isRowNumber = digits.length < 12 && matchAt(NEXT_COLUMN, text, end);
    // The next row of a grid whose values are all cut short starts as the first did.
    const head = this.all[0].digits;
    const startsAgain = head.length > LONGEST_GROUP && digits.startsWith(head.slice(0, LONGEST_GROUP));
    if (digits === '' || matchAt(WORD_GOES_ON, text, end) || isRowNumber || startsAgain) return false;
    this.all.push({ digits, end, total: last.total + digits.length });
    return true;
  }
}
