import { TopobenchError } from '../../geometry/errors.ts';
import { markedEncoding, TextSource } from '../encoding/text-source.ts';
import { checkFileLimit } from '../errors.ts';
import { findInBytes } from '../find/bytes/formats.ts';
import { layerOf } from '../layer.ts';
import { openShapefile } from '../shapefile/read.ts';
import { withShapesTreated } from './bad-shapes.ts';
import { openText } from './open-text.ts';
import type { ReadOptions } from './options.ts';
import { ReadLog } from './read-log.ts';
import { extensionOf, type Source, startsWith, stemOf } from './source.ts';
import { type LayerStream, streamOf } from './stream.ts';

const READABLE = 'Shapefile, GeoJSON, TopoJSON, WKT, WKB, CSV, KML, KMZ, GML, GPX, FlatGeobuf and GeoPackage';

/** Files that people drop in the hope that they hold geometry, by how they start. */
const OTHER_FORMATS: readonly (readonly [magic: string, what: string])[] = [
  ['PAR1', 'a Parquet file'],
  ['II*\0', 'a TIFF raster'],
  ['MM\0*', 'a TIFF raster'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['%PDF', 'a PDF document'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
  ['7z\xbc\xaf', 'a 7z archive'],
  ['Rar!', 'a RAR archive'],
  ['AC10', 'an AutoCAD drawing'],
];

/** Opens one file that is not an archive, by what it holds. Rare formats are loaded when they are met. */
export async function openFile(
  source: Source,
  companions: ReadonlyMap<string, Source>,
  options: ReadOptions,
): Promise<LayerStream[]> {
  if (source.size === 0) throw new TopobenchError('The file is empty.');
  if (startsWith(source, '\0\0\x27\x0a')) return [await openShapefile(source, companions, options)];
  const streams = await openOther(source, options);
  return streams.map((stream) => withShapesTreated(stream, options.badShapes));
}

/** A stray NUL does not make a file binary. */
function looksLikeText(head: Uint8Array): boolean {
  return !head.includes(0) || (head[0] >= 9 && head.filter((byte) => byte < 9).length <= 1 + head.length / 100);
}

async function openOther(source: Source, options: ReadOptions): Promise<LayerStream[]> {
  if (startsWith(source, 'fgb\x03')) return [await (await import('../flatgeobuf/read.ts')).openFlatGeobuf(source)];
  const other = OTHER_FORMATS.find(([magic]) => startsWith(source, magic));
  if (other) throw new TopobenchError(`This is ${other[1]}. The formats that can be read are ${READABLE}.`);
  const isText = markedEncoding(source) !== undefined || looksLikeText(source.read(0, 1024));
  if (isText && extensionOf(source.name) !== 'shp')
    return openText(new TextSource(source, options.encoding, new ReadLog()), options);

  checkFileLimit('The file', source.size);
  if (extensionOf(source.name) === 'shp')
    throw new TopobenchError('This is not a shapefile: it does not start as a .shp does.');
  const bytes = source.read(0, source.size);
  if (startsWith(source, 'SQLite format 3\0')) {
    return (await (await import('../geopackage/read.ts')).readGeoPackage(bytes)).map((layer) => streamOf(layer));
  }
  const found = bytes.subarray(0, 8).some(Boolean) ? findInBytes(bytes, options) : undefined;
  if (!found) throw new TopobenchError(`This is not in a format that can be read. Those are ${READABLE}.`);
  const { feature, format, notes = [] } = found;
  return [streamOf(layerOf([feature], { name: stemOf(source.name), format, notes, bare: true }))];
}
