// FlatGeobuf 3. The library's generated tables read the bytes; its GeoJSON layer is not used, as that has no M.
import { ByteBuffer } from 'flatbuffers';
import { ColumnType } from 'flatgeobuf/lib/mjs/flat-geobuf/column-type.js';
import { Feature as FeatureTable } from 'flatgeobuf/lib/mjs/flat-geobuf/feature.js';
import { Header } from 'flatgeobuf/lib/mjs/flat-geobuf/header.js';
import { calcTreeSize } from 'flatgeobuf/lib/mjs/packedrtree.js';
import { withSrid } from '../../geometry/constructors.ts';
import { LimitError, TopobenchError } from '../../geometry/errors.ts';
import { layoutWith } from '../../geometry/sequence.ts';
import { knownSrid } from '../assemble.ts';
import { toHex } from '../bytes/hex.ts';
import { ByteReader, viewOf } from '../bytes/reader.ts';
import { BytesError, checkFileLimit } from '../errors.ts';
import { ReadLog } from '../files/read-log.ts';
import { type Source, stemOf } from '../files/source.ts';
import { type FileRecord, featuresIn, type LayerStream } from '../files/stream.ts';
import { strictJson } from '../json/interpret.ts';
import { checkValueNesting } from '../json/value.ts';
import { distinctNames, type Feature, type FieldType, numberOrDigits, type Properties, type Value } from '../layer.ts';
import { describeSystem } from '../prj/identify.ts';
import { counted } from '../text/wording.ts';
import { Budget, decodeGeometry } from './geometry.ts';

const MAGIC_BYTES = 8;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

interface Column {
  readonly name: string;
  readonly type: ColumnType;
}

/** FlatBuffers reads past the end without a word. This one refuses. */
class CheckedBuffer extends ByteBuffer {
  private readonly view = viewOf(this.bytes());

  override readInt32(at: number): number {
    return this.view.getInt32(at, true);
  }

  override readInt16(at: number): number {
    return this.view.getInt16(at, true);
  }

  override readFloat64(at: number): number {
    return this.view.getFloat64(at, true);
  }
}

/** The table that follows its size, or undefined if the file ends first. */
function tableAt(source: Source, at: number): Uint8Array | undefined {
  const size = at + 4 <= source.size ? viewOf(source.read(at, 4)).getUint32(0, true) : Infinity;
  if (at + 4 + size > source.size) return undefined;
  checkFileLimit('One feature', size);
  return source.read(at + 4, size);
}

/** Why a table cannot be read, if the error is about its bytes. */
function damageIn(error: unknown): string {
  if (error instanceof RangeError) return 'an offset in it leads outside it.';
  if (error instanceof TopobenchError && !(error instanceof LimitError))
    return error instanceof BytesError ? 'its attributes are damaged.' : error.message;
  throw error;
}

function columnsOf(table: Header | FeatureTable, budget: Budget): Column[] {
  const columns = Array.from({ length: budget.spend(table.columnsLength(), 8) }, (_, i) => {
    const column = table.columns(i);
    const name = column?.name() ?? '';
    budget.spend(name.length, 1);
    return { name, type: column?.type() ?? ColumnType.String };
  });
  return distinctNames(columns.map(({ name }) => name)).map((name, i) => ({ name, type: columns[i].type }));
}

function readHeader(bytes: Uint8Array) {
  try {
    const header = Header.getRootAsHeader(new CheckedBuffer(bytes));
    const crs = header.crs();
    const count = Number(header.featuresCount());
    return {
      columns: columnsOf(header, new Budget(bytes.length)),
      type: header.geometryType(),
      layout: layoutWith(header.hasZ(), header.hasM()),
      count,
      indexSize: count > 0 && header.indexNodeSize() > 0 ? calcTreeSize(count, header.indexNodeSize()) : 0,
      code: /^(EPSG|ESRI)$/i.test(crs?.org() ?? 'EPSG') ? knownSrid(crs?.code()) : undefined,
      wkt: crs?.wkt() || undefined,
    };
  } catch (error) {
    throw new BytesError(`the header is damaged: ${damageIn(error)}`, MAGIC_BYTES);
  }
}

export async function openFlatGeobuf(source: Source): Promise<LayerStream> {
  const bytes = tableAt(source, MAGIC_BYTES);
  if (!bytes) throw new BytesError('the file is cut off inside its header.', source.size);
  const { columns, type, layout, count, indexSize, code, wkt } = readHeader(bytes);
  const log = new ReadLog();
  const { srid, prj } = code === undefined ? await describeSystem(wkt, log) : { srid: code, prj: wkt };

  function decode(table: Uint8Array, index: number): Feature {
    const budget = new Budget(table.length);
    let properties: Properties = {};
    try {
      const feature = FeatureTable.getRootAsFeature(new CheckedBuffer(table));
      budget.spend(feature.propertiesLength(), 1);
      properties = decodeProperties(
        feature.propertiesArray(),
        feature.columnsLength() === 0 ? columns : columnsOf(feature, budget),
      );
      const shape = feature.geometry();
      return { geometry: shape && withSrid(decodeGeometry(shape, type, layout, budget), srid), properties };
    } catch (error) {
      log.unreadable(index, `Feature ${index}: ${damageIn(error)}`);
      return { geometry: null, properties };
    }
  }
  function* records(): Generator<FileRecord> {
    let index = 0;
    let at = MAGIC_BYTES + 4 + (bytes?.length ?? 0) + indexSize;
    for (; at < source.size || index < count; index++) {
      const table = tableAt(source, at);
      if (!table || table.length === 0) {
        log.damage(
          `The file is cut off: reading stopped at byte ${Math.min(at, source.size)}, after ${counted(index, 'feature')}.`,
        );
        return;
      }
      const place = index;
      yield { size: table.length, read: () => [decode(table, place)] };
      at += 4 + table.length;
      log.onProgress?.(at / source.size);
    }
  }
  const fields = columns.length > 0 ? columns.map(({ name, type }) => ({ name, type: fieldType(type) })) : undefined;
  return { name: stemOf(source.name), format: 'FlatGeobuf', features: featuresIn(records), fields, srid, prj, log };
}

function fieldType(type: ColumnType): FieldType {
  if (type <= ColumnType.ULong) return type === ColumnType.Bool ? 'boolean' : 'integer';
  if (type <= ColumnType.Double) return 'number';
  return type === ColumnType.Json ? 'json' : type === ColumnType.DateTime ? 'date' : 'text';
}

function decodeProperties(bytes: Uint8Array | null, columns: readonly Column[]): Properties {
  const properties: Record<string, Value> = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const reader = new ByteReader(bytes ?? new Uint8Array());
  while (bytes && reader.remaining > 1) {
    const column = columns[reader.view.getUint16(reader.skip(2), true)];
    if (!column) throw new BytesError('there is no such column.', reader.at);
    properties[column.name] = decodeValue(reader, bytes, column.type);
  }
  return properties;
}

function decodeValue(reader: ByteReader, bytes: Uint8Array, type: ColumnType): Value {
  const { view } = reader;
  switch (type) {
    case ColumnType.Byte:
      return view.getInt8(reader.skip(1));
    case ColumnType.UByte:
      return reader.uint8();
    case ColumnType.Bool:
      return reader.uint8() !== 0;
    case ColumnType.Short:
      return view.getInt16(reader.skip(2), true);
    case ColumnType.UShort:
      return view.getUint16(reader.skip(2), true);
    case ColumnType.Int:
      return reader.int32();
    case ColumnType.UInt:
      return reader.uint32();
    case ColumnType.Long:
      return numberOrDigits(String(view.getBigInt64(reader.skip(8), true)));
    case ColumnType.ULong:
      return numberOrDigits(String(view.getBigUint64(reader.skip(8), true)));
    case ColumnType.Float:
      return view.getFloat32(reader.skip(4), true);
    case ColumnType.Double:
      return view.getFloat64(reader.skip(8), true);
    default: {
      const content = bytes.subarray(reader.skip(reader.count('bytes', 1)), reader.at);
      if (type === ColumnType.Binary) return toHex(content);
      const text = utf8.decode(content);
      const value = type === ColumnType.Json ? (strictJson(text) ?? text) : text;
      checkValueNesting(value);
      return value;
    }
  }
}
