// Gives types to the columns of formats that hold only text, where no value would be changed by it.
import type { FieldType, Value } from '../layer.ts';

export type DecimalMark = '.' | ',';

const SHORT_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const GROUP = "[ '’\u00a0\u202f]";
const WITH_POINT = new RegExp(
  `^[-+−]?(?:(?:\\d+|\\d{1,3}(?:,\\d{3})+|\\d{1,3}(?:${GROUP}\\d{3})+)(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?$`,
  'i',
);
const WITH_COMMA = new RegExp(
  `^[-+−]?(?:(?:\\d+|\\d{1,3}(?:\\.\\d{3})+|\\d{1,3}(?:${GROUP}\\d{3})+)(?:,\\d+)?|,\\d+)(?:e[-+]?\\d+)?$`,
  'i',
);
/** Postcodes, phone numbers and identifiers such as `007`, `+4930`, `030 123`, `12E3`. */
const CODE = /^-?0\d|^\+|^-?\d+E\d+$|^\d{1,3}(?: \d{3})+$|^\d{1,3}(?:\.\d{3}){3}$/;

/** The number that a cell holds, with or without marks between the thousands. Undefined if it holds none. */
export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (!(mark === '.' ? WITH_POINT : WITH_COMMA).test(cell)) return undefined;
  const plain = mark === '.' ? Number(cell) : Number.NaN;
  if (!Number.isNaN(plain)) return plain;
  return Number(
    cell
      .replace('−', '-')
      .replace(mark === '.' ? /[^-+\d.e]/gi : /[^-+\d,e]/gi, '')
      .replace(',', '.'),
  );
}

function isTooLong(cell: string): boolean {
  return /^-?\d{16,}$/.test(cell) && String(Number(cell)) !== cell;
}

/** What the cells of a column have been seen to hold. */
export class ColumnTally {
  /** Cells that are numbers only with this decimal mark. */
  onlyPoint = 0;
  onlyComma = 0;
  /** Cells such as `1,234`, which are numbers with either mark. */
  doubtfulCommas = 0;
  private doubtfulPoints = 0;
  cells = 0;
  private texts = 0;
  private booleans = 0;

  add(cell: string): void {
    if (cell === '') return;
    this.cells++;
    if (SHORT_INTEGER.test(cell)) return;
    const [point, comma] = [WITH_POINT.test(cell), WITH_COMMA.test(cell)];
    if ((!point && !comma) || CODE.test(cell) || isTooLong(cell)) this.texts++;
    if (point && !comma) this.onlyPoint++;
    else if (comma && !point) this.onlyComma++;
    else if (point && cell.includes(',')) this.doubtfulCommas++;
    else if (point && cell.includes('.')) this.doubtfulPoints++;
    else if (/^(true|false)$/i.test(cell)) this.booleans++;
  }

  /** The column's type, and the value of each cell. `tableMark` is the decimal mark that other columns show. */
  typing(tableMark?: DecimalMark): { type: FieldType; read(cell: string): Value } {
    const { cells, onlyPoint, onlyComma, doubtfulCommas, doubtfulPoints } = this;
    if (cells > 0 && this.booleans === cells)
      return { type: 'boolean', read: (cell) => (cell ? cell.length === 4 : null) };
    const isDoubtful = onlyPoint + onlyComma === 0 && (tableMark === ',' ? doubtfulPoints : doubtfulCommas) > 0;
    if (cells === 0 || this.texts > 0 || (onlyPoint > 0 && onlyComma > 0) || isDoubtful) {
      return { type: 'text', read: (cell) => cell || null };
    }
    const mark = onlyComma > 0 ? ',' : onlyPoint > 0 ? '.' : (tableMark ?? '.');
    const type = onlyPoint + onlyComma + doubtfulCommas + doubtfulPoints > 0 ? 'number' : 'integer';
    return { type, read: (cell) => parseNumber(cell, mark) ?? null };
  }
}
