import { point } from '../../geometry/constructors.ts';
import { LimitError, TopobenchError } from '../../geometry/errors.ts';
import { LIMITS } from '../../geometry/limits.ts';
import type { Geometry } from '../../geometry/types.ts';
import type { TextSource } from '../encoding/text-source.ts';
import { TextError } from '../errors.ts';
import type { ReadOptions } from '../files/options.ts';
import type { ReadLog } from '../files/read-log.ts';
import { stemOf } from '../files/source.ts';
import { type FileRecord, featuresIn, type LayerStream } from '../files/stream.ts';
import { ColumnTally, type DecimalMark, parseNumber } from '../files/text-columns.ts';
import { readText } from '../find/read-text.ts';
import { distinctNames, type Feature } from '../layer.ts';
import { dataRows } from './data-rows.ts';
import { unguardText } from './formula-guard.ts';
import { NO_VALUE, type TableLayout } from './layout.ts';
import { checkRowLengths } from './row-lengths.ts';

/** Reads a table twice: first for the types of its columns, and then for its features. */
export function openTable(text: TextSource, layout: TableLayout, options: ReadOptions): LayerStream {
  const { log, source, encoding } = text;
  if (source.size > LIMITS.textBytes) checkRowLengths(text.chunks(), layout.delimiter);
  const { tallies, fitsLonLat } = tallyColumns(text, layout);
  const names = distinctNames(tallies.map((_, i) => unguardText(layout.names[i] ?? '')));
  const mark = layout.geometry.length > 1 ? decimalMark(layout, tallies, log) : undefined;
  const srid = layout.isLonLat && fitsLonLat ? 4326 : undefined;
  if (mark) {
    const [x, y] = layout.geometry.map((column) => `"${names[column]}"`);
    log.note(`Points were made with ${x} as X and ${y} as Y${srid ? ', taken as degrees on WGS 84' : ''}.`);
  }
  const tableMark = mark ?? (tallies.some(({ onlyComma }) => onlyComma > 0) ? ',' : undefined);
  const columns = tallies
    .map((tally, column) => ({ name: names[column], column, ...tally.typing(tableMark === ',' ? ',' : undefined) }))
    .filter(({ column }) => mark || column !== layout.geometry[0])
    .filter(({ column, name }) => tallies[column].cells > 0 || name !== `field_${column + 1}`);

  function decode(cells: readonly string[], number: number, index: number): Feature {
    const values = layout.geometry.map((column) => cells[column] ?? '');
    let geometry: Geometry | null = null;
    try {
      geometry = mark ? pointOf(values, mark, srid) : geometryOf(values[0], options, log);
    } catch (error) {
      if (!(error instanceof TopobenchError) || error instanceof LimitError) throw error;
      log.unreadable(index, `Row ${number}: ${error instanceof TextError ? error.reason : error.message}`);
    }
    const entries = columns.map(({ name, column, read }) => [name, read(unguardText(cells[column] ?? ''))]);
    return { geometry, properties: Object.fromEntries(entries) };
  }
  function* records(): Generator<FileRecord> {
    let count = 0;
    for (const { cells, number } of dataRows(text, layout)) {
      const index = count++;
      yield { size: cells.reduce((sum, { length }) => sum + length, 0), read: () => [decode(cells, number, index)] };
    }
  }
  const fields = columns.map(({ name, type }) => ({ name, type }));
  const format = layout.delimiter === '\t' ? 'TSV' : 'CSV';
  return { name: stemOf(source.name), format, features: featuresIn(records), fields, srid, encoding, log };
}

function tallyColumns(text: TextSource, layout: TableLayout): { tallies: ColumnTally[]; fitsLonLat: boolean } {
  const tallies = layout.names.map(() => new ColumnTally());
  const isPoints = layout.geometry.length > 1;
  let fitsLonLat = true;
  for (const { cells, number } of dataRows(text, layout)) {
    if (cells.slice(layout.names.length).some(Boolean)) {
      const reason = 'has more cells than there are columns. A value with a separator in it needs quotation marks';
      if (isPoints) throw new TopobenchError(`Row ${number} ${reason}, and so does a number with a decimal comma.`);
      text.log.tally('Added columns for the extra cells of', number, 'row');
    }
    cells.forEach((cell, column) => {
      tallies[column] ??= new ColumnTally();
      if (isPoints || column !== layout.geometry[0]) tallies[column].add(cell);
    });
    if (layout.isLonLat) {
      const [x, y] = layout.geometry.map((column) => Math.abs(Number.parseFloat(cells[column])));
      if (x > 360 || y > 90) fitsLonLat = false;
    }
  }
  return { tallies, fitsLonLat };
}

function decimalMark(
  { geometry, delimiter, isLonLat }: TableLayout,
  tallies: readonly ColumnTally[],
  log: ReadLog,
): DecimalMark {
  const sum = (count: (tally: ColumnTally) => number): number =>
    geometry.reduce((total, column) => total + count(tallies[column]), 0);
  const [points, commas] = [sum((tally) => tally.onlyPoint), sum((tally) => tally.onlyComma)];
  if (points + commas > 0 || sum((tally) => tally.doubtfulCommas) === 0) return commas > points ? ',' : '.';
  const mark = isLonLat || delimiter !== ',' ? ',' : '.';
  log.note(`In coordinates such as 1,234 the comma was taken to mark ${mark === ',' ? 'decimals' : 'thousands'}.`);
  return mark;
}

function pointOf(cells: readonly string[], mark: DecimalMark, srid: number | undefined): Geometry | null {
  if (NO_VALUE.test(cells[0]) && NO_VALUE.test(cells[1])) return null;
  const ordinates = cells.map((cell, k) => {
    const digits = cell.replace(/\s*°$/, '');
    const value = parseNumber(digits, mark) ?? parseNumber(digits, mark === '.' ? ',' : '.');
    if (value !== undefined || (k === 2 && NO_VALUE.test(cell))) return value ?? Number.NaN;
    throw new TopobenchError(
      `expected a number as ${'XYZ'[k]} but found ${cell ? `"${cell.slice(0, 40)}"` : 'nothing'}.`,
    );
  });
  return point(ordinates, { srid });
}

function geometryOf(cell: string, { sqlServer }: ReadOptions, log: ReadLog): Geometry | null {
  if (NO_VALUE.test(cell)) return null;
  const { geometries, layer } = readText(cell, { sqlServer });
  if (geometries.length > 1) throw new TopobenchError(`the cell holds ${geometries.length} geometries.`);
  for (const note of layer.notes) log.note(note);
  return geometries[0] ?? null;
}
