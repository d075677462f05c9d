import type { TextSource } from '../encoding/text-source.ts';
import { parseNumber } from '../files/text-columns.ts';
import { NO_VALUE, type TableLayout } from './layout.ts';
import { rowsOf } from './rows.ts';

/** Rows are numbered from 1, as in a spreadsheet. */
interface DataRow {
  readonly cells: string[];
  readonly number: number;
}

const UNIT = /^(?:-+|\[.*\]|\(.*\)|°.?|%|[ck]?m[23²³]?|ft|ha|utc|deg(?:rees?)?(?:[_ ]\w+)?|met(?:er|re)s)$/i;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|somme|totale|totaal|итого|合计|合計):?$/i;

/** The rows that stand for features: not those above the data, nor blank ones, nor those of units or totals. */
export function* dataRows(text: TextSource, layout: TableLayout): Generator<DataRow> {
  const { log } = text;
  const isPoints = layout.geometry.length > 1;
  const sums = { '.': 0, ',': 0 };
  let held: DataRow | undefined;
  let number = 0;
  for (const { cells, isOpen } of rowsOf(text.chunks(), layout.delimiter)) {
    if (++number <= layout.skipped || !cells.some(Boolean) || (cells.length === 1 && cells[0].startsWith('```')))
      continue;
    if (isOpen) {
      log.damage(`Reading stopped at row ${number}: a quotation mark in it is never closed. The file may be cut off.`);
    } else if (
      number === layout.skipped + 1 &&
      cells.filter(Boolean).length > 1 &&
      cells.every((cell) => !cell || UNIT.test(cell))
    ) {
      log.note(`Row ${number} holds units, and was left out.`);
    } else {
      if (held) yield held;
      const x = held?.cells[layout.geometry[0]] ?? '';
      if (isPoints) for (const mark of ['.', ','] as const) sums[mark] += parseNumber(x, mark) ?? 0;
      held = { cells, number };
    }
  }
  if (!held) return;
  // A filling station may be called Total, so the word is not enough.
  const shape = held.cells[layout.geometry[0]] ?? '';
  const isSum = (mark: '.' | ','): boolean =>
    Math.abs((parseNumber(shape, mark) ?? Number.NaN) - sums[mark]) <= 1e-6 * Math.abs(sums[mark]);
  const isTotal =
    held.cells.some((cell) => TOTAL.test(cell)) &&
    (NO_VALUE.test(shape) || TOTAL.test(shape) || isSum('.') || isSum(','));
  if (isTotal) log.note(`Row ${held.number} holds totals, and was left out.`);
  else yield held;
}
