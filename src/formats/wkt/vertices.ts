import { layoutWith, sequence, strideOf } from '../../geometry/sequence.ts';
import type { Layout, Sequence } from '../../geometry/types.ts';
import { Cursor } from '../text/cursor.ts';
import { scanNumber } from '../text/scan-number.ts';

const SPACE = 32;
export const OPEN = 40;
export const CLOSE = 41;
export const COMMA = 44;
const NAMED_NUMBER = /([-+−]?)(?:(nan|null)|inf(?:inity)?|∞)(?![a-z\d])/iy;
const DECIMAL_COMMAS = /[-+]?\d+(?:,\d+)?\s+[-+]?\d+,\d+(?:\s*[,;)]|\s*$)|[-+]?\d+,\d+\s+[-+]?\d/y;
const sharedScratch = /* @__PURE__ */ new Float64Array(1 << 13);

/** Reads the lists of vertices in WKT. All those of one geometry must have the same number of ordinates. */
export class VertexReader extends Cursor {
  /** If present, it gets the start and end in the text of every vertex read. */
  spans: number[] | undefined;
  /** Undefined until a tag or the first vertex settles it. */
  layout: Layout | undefined;
  private tagged = false;
  private thirdIsM = false;
  private scratch = sharedScratch;

  /** Starts a geometry with its own tag, inside a collection that may have one. */
  begin(tag: Layout | undefined, inherited: Layout | undefined): void {
    this.layout = tag;
    this.tagged = tag !== undefined;
    this.thirdIsM = inherited === 'XYM';
  }

  /** Reads vertices parted by commas, or only one, and stops before what follows them. */
  vertices(onlyOne: boolean): Sequence {
    const { text } = this;
    let stride = this.layout ? strideOf(this.layout) : 0;
    let size = 0;
    let previous = -1;
    for (;;) {
      if (size + 5 > this.scratch.length) this.grow();
      this.peek();
      const start = this.at;
      const count = this.ordinates(size);
      if (count !== stride || count === 0) stride = this.settleStride(count, start, previous);
      this.spans?.push(start, this.at);
      size += count;
      previous = start;
      if (onlyOne) break;
      if (this.at < text.length && text.charCodeAt(this.at) === COMMA) this.at++;
      else if (!this.take(COMMA)) break;
    }
    return sequence(this.scratch.slice(0, size), this.layout);
  }

  /** Whether the text from `start` looks like numbers written with decimal commas. */
  hasDecimalCommas(start: number): boolean {
    DECIMAL_COMMAS.lastIndex = start;
    return start >= 0 && DECIMAL_COMMAS.test(this.text);
  }

  /** Reads the numbers of one vertex into the scratch array, stops right after the last, and returns how many. */
  private ordinates(slot: number): number {
    const { text, scratch } = this;
    let count = 0;
    let end = this.at;
    let at = end;
    while (count < 5) {
      let next = scanNumber(text, at, scratch, slot + count);
      if (next === at) {
        this.at = at;
        this.peek();
        at = this.at;
        next = this.unusualNumber(slot + count);
        if (next === at) break;
      }
      count++;
      end = next;
      const code = next < text.length ? text.charCodeAt(next) : CLOSE;
      if (code === COMMA || code === CLOSE) break;
      at = code === SPACE ? next + 1 : this.requireGap(next);
    }
    this.at = end;
    return count;
  }

  /** Refuses `1.2.3`, `1-2` and `1O`, which must not pass for two numbers or for one. */
  private requireGap(at: number): number {
    this.at = at;
    this.peek();
    if (this.at === at) throw this.expected('a space, "," or ")" after the number');
    return this.at;
  }

  /** Reads a number, NaN, Inf, SQL Server's NULL, or a number with a typographic minus. Returns its end. */
  private unusualNumber(slot: number): number {
    const { text, scratch, at } = this;
    const named = this.match(NAMED_NUMBER);
    if (named) {
      scratch[slot] = named[2] ? Number.NaN : named[1] && named[1] !== '+' ? -Infinity : Infinity;
      return at + named[0].length;
    }
    if (text[at] !== '−') return scanNumber(text, at, scratch, slot);
    const end = /[\d.]/.test(text[at + 1] ?? '') ? scanNumber(text, at + 1, scratch, slot) : at + 1;
    scratch[slot] = -scratch[slot];
    return end > at + 1 ? end : at;
  }

  private settleStride(count: number, start: number, previous: number): number {
    if (count >= 2 && count <= 4 && this.layout === undefined) {
      this.layout = count === 3 ? layoutWith(!this.thirdIsM, this.thirdIsM) : layoutWith(count === 4, count === 4);
      return count;
    }
    const next = this.peek();
    if (
      count > 0 &&
      (next === COMMA || next === CLOSE) &&
      (this.hasDecimalCommas(start) || this.hasDecimalCommas(previous))
    ) {
      throw this.error('these numbers seem to have decimal commas. WKT needs decimal points: 1.5, not 1,5.', start);
    }
    if (count === 0 && next === OPEN) {
      throw this.expected('a number', 'The nesting is wrong: there is one level of brackets too many for this type.');
    }
    const wanted = this.layout ? strideOf(this.layout) : 2;
    if (count < 2 || (count < wanted && next !== COMMA && next !== CLOSE)) {
      throw this.expected(
        'a number',
        count === 1 && next === COMMA ? 'A space parts X from Y, and a comma parts vertices.' : '',
      );
    }
    const rule = this.tagged ? `the tag ${this.layout?.slice(2)} asks for` : 'those before it have';
    const found = count > 4 ? 'more than 4 numbers' : `${count} numbers, but ${rule} ${wanted}`;
    throw this.error(`this vertex has ${found}.${count > wanted ? ' Is a comma missing?' : ''}`, start);
  }

  private grow(): void {
    const larger = new Float64Array(this.scratch.length * 4);
    larger.set(this.scratch);
    this.scratch = larger;
  }
}
