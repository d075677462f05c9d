// Calls whose arguments are numbers, lists and further calls, as SQL, Python and JavaScript write them.
import { checkNesting } from '../../errors.ts';
import { Cursor } from '../../text/cursor.ts';
import { scanNumber } from '../../text/scan-number.ts';

export interface Call {
  /** In lower case, without a package before it. */
  readonly name: string;
  readonly operands: readonly Expression[];
  readonly named: ReadonlyMap<string, Expression>;
}

export type Expression = null | boolean | number | readonly Expression[] | Call;

const NAME = /(?:new\s+)?(?:\w+\.){0,4}([a-z_]\w{0,40}(?:::\w{1,40})?)\s*(?=[([])/iy;
const KEYWORD = /([a-z_]\w{0,40})\s*(?:=>?|:=)/iy;
const CONSTANT = /(?:null|none|true|false)\b/iy;
const CAST = /::\w{1,40}/y;
const slot = /* @__PURE__ */ new Float64Array(1);

/** Reads the call at the start of a text. Throws a `TextError` if it holds anything else, such as a variable. */
export function scanCall(text: string): { value: Expression; end: number } {
  const cursor = new Cursor(text, 0);
  return { value: expression(cursor, 1), end: cursor.at };
}

function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  cursor.peek();
  const found = cursor.match(pattern);
  cursor.at += found?.[0].length ?? 0;
  return found;
}

function expression(cursor: Cursor, depth: number): Expression {
  checkNesting('calls', depth);
  cursor.peek();
  const end = scanNumber(cursor.text, cursor.at, slot, 0);
  if (end > cursor.at) {
    cursor.at = end;
    return slot[0];
  }
  const constant = take(cursor, CONSTANT)?.[0].toLowerCase();
  if (constant) return constant.startsWith('n') ? null : constant === 'true';
  const name = take(cursor, NAME)?.[1].toLowerCase();
  const close = cursor.take(40) ? 41 : cursor.take(91) ? 93 : undefined;
  if (close === undefined) throw cursor.expected('a number or a list');
  const operands: Expression[] = [];
  const named = new Map<string, Expression>();
  while (!cursor.take(close)) {
    const keyword = take(cursor, KEYWORD)?.[1].toLowerCase();
    const operand = expression(cursor, depth + 1);
    take(cursor, CAST);
    if (keyword) named.set(keyword, operand);
    else operands.push(operand);
    if (!cursor.take(44) && cursor.peek() !== close) throw cursor.expected('a comma or a closing bracket');
  }
  return name === undefined || (name === 'array' && close === 93) ? operands : { name, operands, named };
}

export function isCall(value: Expression | undefined): value is Call {
  return typeof value === 'object' && value !== null && 'name' in value;
}

export function isExpressionList(value: Expression | undefined): value is readonly Expression[] {
  return Array.isArray(value);
}

/** The numbers of a list that holds nothing else. */
export function numbersOf(value: Expression | undefined): readonly number[] | undefined {
  return isExpressionList(value) && value.every((item) => typeof item === 'number') ? value : undefined;
}
