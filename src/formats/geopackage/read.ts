// OGC GeoPackage 1.x, through SQLite itself.
import type { Database, SqlJsStatic, SqlValue } from 'sql.js';
import initSqlJs from 'sql.js/dist/sql-wasm-inline.js';
import { withSrid } from '../../geometry/constructors.ts';
import { LimitError, TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { knownSrid } from '../assemble.ts';
import { toHex } from '../bytes/hex.ts';
import { ReadLog } from '../files/read-log.ts';
import { collectLayer } from '../files/stream.ts';
import { type Feature, type FieldType, type Layer, numberOrDigits, type Value } from '../layer.ts';
import { describeSystem } from '../prj/identify.ts';
import { counted, listed } from '../text/wording.ts';
import { readGeoPackageBlob } from './blob.ts';

const FEATURE_TABLES = `
  SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
  FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id`;

let sqlite: SqlJsStatic | undefined;

/** A layer for each table of features. */
export async function readGeoPackage(bytes: Uint8Array): Promise<Layer[]> {
  sqlite ??= await initSqlJs();
  const database = new sqlite.Database(bytes);
  try {
    const tables = query(database, 'SELECT name FROM sqlite_master').map(([name]) => name);
    if (!tables.includes('gpkg_contents'))
      throw new TopobenchError('This is an SQLite database, but not a GeoPackage.');
    const layers: Layer[] = [];
    for (const row of tables.includes('gpkg_geometry_columns') ? query(database, FEATURE_TABLES) : [])
      layers.push(await readTable(database, row));
    if (layers.length === 0) throw new TopobenchError('This GeoPackage has no table of features. Tiles are not read.');
    const others = query(database, "SELECT table_name FROM gpkg_contents WHERE data_type <> 'features'").map(String);
    const notes = others.length > 0 ? [`Tables without geometry were left out: ${listed(others)}.`] : [];
    return [{ ...layers[0], notes: [...layers[0].notes, ...notes] }, ...layers.slice(1)];
  } finally {
    database.close();
  }
}

function query(database: Database, sql: string, parameters?: SqlValue[]): SqlValue[][] {
  try {
    return database.exec(sql, parameters)[0]?.values ?? [];
  } catch (error) {
    throw new TopobenchError(`The GeoPackage is damaged or cut off. SQLite says: ${messageOf(error)}.`);
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function fieldType(declared: string): FieldType {
  if (/^BOOL/i.test(declared)) return 'boolean';
  if (/INT/i.test(declared)) return 'integer';
  return /REAL|FLOA|DOUB|NUM|DEC/i.test(declared) ? 'number' : /^DATE/i.test(declared) ? 'date' : 'text';
}

function toValue(cell: SqlValue, type: FieldType): Value {
  if (cell instanceof Uint8Array) return toHex(cell);
  if (type === 'boolean' && typeof cell === 'number') return cell !== 0;
  return type === 'integer' && typeof cell === 'string' && /^-?\d+$/.test(cell) ? numberOrDigits(cell) : cell;
}

async function readTable(
  database: Database,
  [table, shapeColumn, organization, code, definition]: SqlValue[],
): Promise<Layer> {
  const name = String(table);
  const log = new ReadLog();
  const wkt =
    typeof definition === 'string' && definition.includes('[') && !/"Undefined/i.test(definition)
      ? definition.trim()
      : undefined;
  const stated = /^(EPSG|ESRI)$/i.test(String(organization)) ? knownSrid(Number(code)) : undefined;
  const { srid, prj } = stated === undefined ? await describeSystem(wkt, log) : { srid: stated, prj: wkt };

  const columns = query(database, 'SELECT name, type, pk FROM pragma_table_info(?)', [name])
    .map(([column, type, key]) => ({ name: String(column), type: fieldType(String(type)), isKey: key === 1 }))
    .filter((column) => column.name.toLowerCase() !== String(shapeColumn).toLowerCase());
  // Integers come as text, because the bridge to JavaScript would round those past 2^53.
  const selected = columns.map((column) =>
    column.type === 'integer' ? `CAST(${quoted(column.name)} AS TEXT)` : quoted(column.name),
  );
  const key = columns.findIndex(({ isKey, type }) => isKey && type === 'integer');

  const features: Feature[] = [];
  for (const [blob, ...cells] of rowsOf(
    database,
    `SELECT ${[quoted(String(shapeColumn)), ...selected]} FROM ${quoted(name)}`,
    log,
  )) {
    const values = columns.map(({ type }, i) => toValue(cells[i], type));
    const entries = columns.map((column, i) => [column.name, values[i]]).filter((_, i) => i !== key);
    const geometry = blob === null ? null : geometryOf(blob, features.length, log);
    const id = values[key];
    features.push({
      geometry: geometry && withSrid(geometry, srid),
      properties: Object.fromEntries(entries),
      ...(typeof id === 'number' ? { id } : {}),
    });
  }
  const fields = columns.filter((_, i) => i !== key).map((column) => ({ name: column.name, type: column.type }));
  return collectLayer({ name, format: 'GeoPackage', features, fields, srid, prj, log });
}

function* rowsOf(database: Database, sql: string, log: ReadLog): Generator<SqlValue[]> {
  let count = 0;
  try {
    const statement = database.prepare(sql);
    for (; statement.step(); count++) yield statement.get();
  } catch (error) {
    log.damage(`Reading stopped after ${counted(count, 'feature')}. SQLite says: ${messageOf(error)}.`);
  }
}

function geometryOf(blob: SqlValue, index: number, log: ReadLog): Geometry | null {
  try {
    if (blob instanceof Uint8Array) return readGeoPackageBlob(blob);
    throw new TopobenchError('The geometry column holds something other than bytes.');
  } catch (error) {
    if (!(error instanceof TopobenchError) || error instanceof LimitError) throw error;
    log.unreadable(index, `Feature ${index}: ${error.message}`);
    return null;
  }
}
