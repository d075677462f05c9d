import { checkTextLimit } from '../errors.ts';

/** Refuses a row that is past the limit, before any of it is kept. A quoted cell may hold line ends. */
export function checkRowLengths(chunks: Iterable<string>, delimiter: string): void {
  let [length, isQuoted, justClosed, previous] = [0, false, false, '\n'];
  for (const chunk of chunks) {
    let hasRowEnd = false;
    for (let from = 0; from < chunk.length; ) {
      const found = chunk.indexOf('"', from);
      const quote = found < 0 ? chunk.length : found;
      if (quote > from) {
        hasRowEnd ||= !isQuoted && /[\r\n]/.test(chunk.slice(from, quote));
        [justClosed, previous] = [false, chunk[quote - 1]];
      }
      if (found < 0) break;
      // A mark opens a cell only at its start. A doubled one closes the cell and opens it again.
      const opens: boolean =
        !isQuoted && (justClosed || previous === delimiter || previous === '\n' || previous === '\r');
      [justClosed, isQuoted, previous, from] = [isQuoted, opens, '"', quote + 1];
    }
    length = hasRowEnd ? 0 : length + chunk.length;
    checkTextLimit(length, isQuoted ? 'A row with a quotation mark that is still open' : 'A row, so far,');
  }
}
