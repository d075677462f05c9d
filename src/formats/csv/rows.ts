import Papa from 'papaparse';
import { checkTextLimit } from '../errors.ts';

/** The cells of a row. `isOpen` if a quotation mark in it is never closed, so that it runs to the end of the text. */
export interface Row {
  readonly cells: string[];
  readonly isOpen?: boolean;
}

const WKT_START = /^(?:SRID=\d+;)?\s*(?:MULTI|GEOM|POINT|LINE|POLYGON)[A-Z ]*\(/i;

const WKT_GOES_ON = /^\s*(?:[-+.\d(]|NaN|Inf|EMPTY|MULTI|GEOM|POINT|LINE|POLYGON)/i;

/** The line end of a text: that of its first line, since quoted cells may hold others. */
function lineEndOf(text: string): '\n' | '\r' {
  return /\r\n|\r|\n/.exec(text.slice(0, 2 ** 16).replace(/"[^"]*"/g, ''))?.[0] === '\r' ? '\r' : '\n';
}

/** The rows of delimited text that comes in chunks. Empty ones are given too, so that rows can be counted. */
export function* rowsOf(chunks: Iterable<string>, delimiter: string): Generator<Row> {
  let newline: '\n' | '\r' | undefined;
  let pending = '';
  let nextAttempt = 0;
  function* parse(isEnd: boolean): Generator<Row> {
    newline ??= lineEndOf(pending);
    const parser = new Papa.Parser({ delimiter, newline });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(pending, 0, !isEnd);
    const isOpen = isEnd && errors.some(({ code }) => code === 'MissingQuotes');
    for (const [i, cells] of data.entries()) {
      yield { cells: rejoinWkt(cells, delimiter).map((cell) => cell.trim()), isOpen: isOpen && i === data.length - 1 };
    }
    pending = pending.slice(meta.cursor);
    // A row that is longer than a chunk is parsed again only when the text has doubled.
    nextAttempt = 2 * pending.length;
  }
  for (const chunk of chunks) {
    pending += chunk;
    checkTextLimit(pending.length, 'A row, so far,');
    if (pending.length >= nextAttempt) yield* parse(false);
  }
  if (pending) yield* parse(true);
}

/** WKT that was written without quotation marks falls apart at its commas, or at the semicolon after its SRID. */
function rejoinWkt(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    let depth = delimiter === ',' && WKT_START.test(cells[start]) ? bracketBalance(cells[start]) : 0;
    while (depth > 0 && end < cells.length && WKT_GOES_ON.test(cells[end])) depth += bracketBalance(cells[end++]);
    if (delimiter === ';' && end < cells.length && /^\s*SRID=\d+$/i.test(cells[start])) end++;
    if (depth === 0 && end > start + 1) joined.push(cells.slice(start, end).join(delimiter));
    else for (let i = start; i < end; i++) joined.push(cells[i]);
  }
  return joined;
}

function bracketBalance(text: string): number {
  let depth = 0;
  for (let at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) depth++;
  for (let at = text.indexOf(')'); at >= 0; at = text.indexOf(')', at + 1)) depth--;
  return depth;
}
