import { viewOf } from '../bytes/reader.ts';
import { BytesError } from '../errors.ts';
import type { Source } from '../files/source.ts';

const DESCRIPTOR_BYTES = 32;
const END_OF_HEADER = 0x0d;
const END_OF_FILE = 0x1a;

export interface DbfColumn {
  readonly nameBytes: Uint8Array;
  /** The dBASE type letter. */
  readonly letter: string;
  /** Where its cell starts in a row, whose first byte is the deletion mark. */
  readonly start: number;
  readonly width: number;
  readonly decimals: number;
}

/** The structure of a dBASE table, with nothing decoded. Where the header and the file's size differ, the size counts. */
export class DbfTable {
  readonly columns: DbfColumn[] = [];
  readonly languageByte: number;
  /** The rows that are there, whole. */
  readonly rowCount: number;
  readonly statedRowCount: number;
  private readonly source: Source;
  private readonly firstRow: number;
  private readonly rowBytes: number;

  constructor(source: Source) {
    const header = source.read(0, 2 ** 16);
    if (header.length <= DESCRIPTOR_BYTES) throw new BytesError('the table ends inside its header.', header.length);
    const view = viewOf(header);
    const statedStart = view.getUint16(8, true);
    const statedRowBytes = view.getUint16(10, true);
    this.source = source;
    this.languageByte = header[29];
    this.statedRowCount = view.getUint32(4, true);

    let at = DESCRIPTOR_BYTES;
    let start = 1;
    // Some tools leave out the mark that ends the header.
    for (
      ;
      header[at] !== END_OF_HEADER && !(at + 1 >= statedStart && !isDescriptor(header, at));
      at += DESCRIPTOR_BYTES
    ) {
      if (!isDescriptor(header, at)) throw new BytesError('expected the description of a dBASE field.', at);
      const name = header.subarray(at, at + 11);
      const letter = String.fromCharCode(header[at + 11]).toUpperCase();
      const [low, decimals] = header.subarray(at + 16, at + 18);
      // Clipper and FoxPro keep the high byte of a text field's width in place of the decimals.
      const width = letter === 'C' && start + low + 256 * decimals <= statedRowBytes ? low + 256 * decimals : low;
      this.columns.push({
        nameBytes: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name,
        letter,
        start,
        width,
        decimals,
      });
      start += width;
    }

    const layouts = [statedStart, at + 1]
      .flatMap((first) => [statedRowBytes, start].map((size) => ({ first, size })))
      .filter(({ first, size }) => first >= at && size >= start && first <= source.size);
    const spare = ({ first, size }: { first: number; size: number }): number =>
      source.size - first - size * this.statedRowCount;
    const layout = layouts.find((each) => spare(each) === 0 || spare(each) === 1) ?? layouts[0];
    if (!layout) throw new BytesError('the table ends inside its header.', source.size);
    this.firstRow = layout.first;
    this.rowBytes = layout.size;
    const room = Math.floor((source.size - layout.first) / layout.size);
    const endsAsStated = room > this.statedRowCount && this.row(this.statedRowCount)[0] === END_OF_FILE;
    this.rowCount = endsAsStated ? this.statedRowCount : room;
  }

  row(index: number): Uint8Array {
    return this.source.read(this.firstRow + index * this.rowBytes, this.rowBytes);
  }

  /** The field names and the cells of text fields, for telling their encoding. */
  *texts(): Generator<Uint8Array> {
    for (const { nameBytes } of this.columns) yield nameBytes;
    const columns = this.columns.filter(({ letter }) => letter === 'C');
    for (let i = 0; i < this.rowCount && columns.length > 0; i++) {
      const row = this.row(i);
      for (const { start, width } of columns) yield row.subarray(start, start + width);
    }
  }
}

function isDescriptor(header: Uint8Array, at: number): boolean {
  return (
    at + DESCRIPTOR_BYTES <= header.length &&
    header[at] !== 0x20 &&
    /[A-Z@+0]/i.test(String.fromCharCode(header[at + 11])) &&
    header.subarray(at, at + DESCRIPTOR_BYTES).includes(0)
  );
}
