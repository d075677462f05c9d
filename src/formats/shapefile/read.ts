import { isValid } from '../../algorithms/validity/validate.ts';
import { withSrid } from '../../geometry/constructors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { viewOf } from '../bytes/reader.ts';
import { TextSource } from '../encoding/text-source.ts';
import { BytesError } from '../errors.ts';
import { rejectShape, treatShape } from '../files/bad-shapes.ts';
import type { BadShapes, ReadOptions } from '../files/options.ts';
import { ReadLog } from '../files/read-log.ts';
import { type Source, stemOf } from '../files/source.ts';
import { type FileRecord, featuresIn, type LayerStream } from '../files/stream.ts';
import type { Feature } from '../layer.ts';
import { describeSystem } from '../prj/identify.ts';
import { counted } from '../text/wording.ts';
import { openAttributes } from './dbf-read.ts';
import { DbfTable } from './dbf-table.ts';
import { isUsableIndex, type ShapeRecord, shapeRecords } from './records.ts';
import { assembleByContainment, assembleByDirection } from './rings.ts';
import { FILE_CODE, HEADER_BYTES } from './shape-types.ts';
import { readShape, type Shape } from './shapes.ts';

/** `companions` are the files of the same name, by their extension in lower case. Any of them may be missing. */
export async function openShapefile(
  shp: Source,
  companions: ReadonlyMap<string, Source>,
  options: ReadOptions,
): Promise<LayerStream> {
  const header = viewOf(shp.read(0, HEADER_BYTES));
  if (header.byteLength < 4 || header.getInt32(0) !== FILE_CODE) {
    throw new BytesError(`this is not a shapefile: a .shp starts with the number ${FILE_CODE}.`, 0);
  }
  if (header.byteLength < HEADER_BYTES) throw new BytesError('the file is cut off inside its header.', shp.size);
  const log = new ReadLog();
  const textOf = (extension: string): string | undefined => {
    const source = companions.get(extension);
    return (source && new TextSource(source, undefined, new ReadLog()).head().replaceAll('\0', '').trim()) || undefined;
  };

  const table = openTable(companions.get('dbf'), log);
  const attributes = table && openAttributes(table, options.encoding, textOf('cpg') ?? textOf('cst'), log);
  const { srid, prj } = await describeSystem(textOf('prj'), log);
  const index = companions.get('shx');
  const shx = index && isUsableIndex(index, shp, table?.statedRowCount) ? index : undefined;
  if (index && !shx) log.note('The .shx does not match the .shp, so the shapes were read without it.');
  const statedSize = 2 * header.getUint32(24);

  function decode(record: ShapeRecord, row: number): Feature[] {
    const properties = attributes ? attributes.read(row) : {};
    if (!properties) log.tally('Left out, as marked deleted in the .dbf:', row, 'row');
    const geometry = properties && geometryOf(shp, record, row, options.badShapes ?? 'keep', log);
    return properties && geometry !== undefined ? [{ geometry: geometry && withSrid(geometry, srid), properties }] : [];
  }
  function* records(): Generator<FileRecord> {
    const found = shapeRecords(shp, shx, log);
    let [next, count] = [found.next(), 0];
    for (; !next.done; next = found.next()) {
      const [record, row] = [next.value, count++];
      yield { size: record.state === 'shape' ? record.size : 0, read: () => decode(record, row) };
    }
    if (next.value) compareCounts(count, table, shp.size, statedSize, log);
  }
  const { fields = [], encoding } = attributes ?? {};
  return {
    name: stemOf(shp.name),
    format: 'Shapefile',
    features: featuresIn(records),
    fields,
    encoding,
    srid,
    prj,
    log,
  };
}

function openTable(dbf: Source | undefined, log: ReadLog): DbfTable | undefined {
  if (!dbf) log.note('There is no .dbf, so the features have no attributes.');
  try {
    return dbf && new DbfTable(dbf);
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    log.damage(`The .dbf cannot be read, so the features have no attributes. ${error.message}`);
    return undefined;
  }
}

function compareCounts(
  shapes: number,
  table: DbfTable | undefined,
  size: number,
  statedSize: number,
  log: ReadLog,
): void {
  const rows = table ? Math.min(table.rowCount, Math.max(shapes, table.statedRowCount)) : shapes;
  if (rows > shapes && statedSize > size) {
    log.damage(`The .shp is cut off: reading stopped at byte ${size}, after ${shapes} of ${counted(rows, 'feature')}.`);
  } else if (table && rows < shapes && rows < table.statedRowCount) {
    log.damage(`The .dbf is cut off after ${counted(rows, 'row')}, so features from ${rows} on have no attributes.`);
  } else if (rows !== shapes) {
    log.note(
      `The .shp has ${counted(shapes, 'shape')} but the .dbf has ${counted(rows, 'row')}. They may not belong together.`,
    );
  } else if (statedSize !== size) {
    const doubt = statedSize > size && !table ? ' If it was cut off, features are missing.' : '';
    log.note(
      `The header of the .shp says ${counted(statedSize, 'byte')}, but it has ${size.toLocaleString('en-US')}.${doubt}`,
    );
  }
}

/** Null for no shape, and undefined if the feature is skipped. */
function geometryOf(
  shp: Source,
  record: ShapeRecord,
  index: number,
  choice: BadShapes,
  log: ReadLog,
): Geometry | null | undefined {
  const shape = record.state === 'shape' ? tryShape(shp, record) : record.state === 'null' ? null : record.reason;
  if (shape === null) return null;
  if (typeof shape === 'string') {
    if (choice === 'fail' || choice === 'skip') return rejectShape(index, shape, choice, log);
    log.unreadable(index, shape);
    return null;
  }
  if (shape.type !== 'rings') return treatShape(shape, index, choice, log);

  const { geometry, strays } = assembleByDirection(shape.rings, shape.layout);
  const fixes = choice === 'quick-fix' || choice === 'full-fix';
  if (strays > 0 && !fixes) log.tally('A ring runs anticlockwise, as a hole should, but lies in no shell, in', index);
  const isMisassembled = fixes && (strays > 0 || (choice === 'full-fix' && !isValid(geometry)));
  if (!isMisassembled) return treatShape(geometry, index, choice, log);
  const reassembled = assembleByContainment(shape.rings, shape.layout);
  const given = new Set(shape.rings);
  const isTurned = reassembled.parts.some(({ rings }) => rings.some((ring) => !given.has(ring)));
  if (isTurned) log.tally('Corrected the direction of rings in', index);
  return treatShape(reassembled, index, choice, log);
}

/** The shape, or why it cannot be read. */
function tryShape(shp: Source, record: ShapeRecord & { state: 'shape' }): Shape | string {
  try {
    return readShape(shp, record);
  } catch (error) {
    if (error instanceof BytesError) return error.message;
    throw error;
  }
}
