// Sorts files into layers: unpacks archives, pairs each .shp with its companions, and passes over litter.
import { LimitError, requireOneOf, TopobenchError } from '../../geometry/errors.ts';
import { requireEncoding } from '../encoding/labels.ts';
import { checkFileLimit } from '../errors.ts';
import { listed } from '../text/wording.ts';
import { gunzip } from './gzip.ts';
import { openFile } from './open-file.ts';
import { BAD_SHAPE_CHOICES, type ReadOptions } from './options.ts';
import {
  extensionOf,
  type Keeper,
  keepInMemory,
  type Source,
  startsWith,
  withoutExtension,
  withoutFolder,
} from './source.ts';
import type { LayerStream } from './stream.ts';
import { zipEntries } from './zip.ts';

export const COMPANION_EXTENSIONS = ['shx', 'dbf', 'prj', 'cpg', 'cst'];
const GEOMETRY_FILE = /\.(shp|geojson[ls]?|ndjson|jsonl|topojson|e?wk[tb]|kml|gml|gpx|fgb|gpkg)$/i;
/** These may well hold something else, such as a licence or metadata. */
const POSSIBLE_FILE = /\.(csv|tsv|psv|json|xml|txt|sql|hex)$/i;
const ARCHIVE = /\.(zip|kmz|shz|gz)$/i;
const LITTER =
  /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)|\/$|\.(sb[nx]|qix|q[mp][dlj]|fb[nx]|a[it][nhx]|[im]xs|idx|fix|shp\.xml|xsd|gfs|csvt|lock)$/i;
const DEEPEST_ARCHIVE = 4;

/** Opens every layer in the files. One file that cannot be read does not stop the others, and is noted. */
export async function openFiles(
  given: readonly Source[],
  options: ReadOptions = {},
  keep = keepInMemory,
): Promise<LayerStream[]> {
  if (options.badShapes !== undefined) requireOneOf('choice for bad shapes', options.badShapes, BAD_SHAPE_CHOICES);
  if (options.encoding) requireEncoding(options.encoding);
  const files = unpackAll(given, 0, { bytes: 0 }, keep);
  const byStem = new Map<string, Map<string, Source>>();
  const family = ({ name }: Source): Map<string, Source> => {
    const stem = withoutExtension(name).toLowerCase();
    const members = byStem.get(stem) ?? new Map<string, Source>();
    byStem.set(stem, members);
    return members;
  };
  for (const file of files) family(file).set(extensionOf(file.name), file);

  const streams: LayerStream[] = [];
  const failures: { file: Source; error: TopobenchError }[] = [];
  const ignored: string[] = [];
  for (const file of files) {
    const isCompanion = COMPANION_EXTENSIONS.includes(extensionOf(file.name));
    if (isCompanion && family(file).has('shp')) continue;
    const isLikely = GEOMETRY_FILE.test(file.name) || POSSIBLE_FILE.test(file.name) || !extensionOf(file.name);
    if (isCompanion || (files.length > 1 && !isLikely)) ignored.push(file.name);
    else {
      try {
        streams.push(...(await openFile(file, family(file), options)));
      } catch (error) {
        if (!(error instanceof TopobenchError)) throw error;
        failures.push({ file, error: inFile(error, file.name) });
        if (error instanceof LimitError) throw error;
      }
    }
  }

  const damaged = failures.filter(({ file }) => GEOMETRY_FILE.test(file.name));
  if (streams.length === 0) throw damaged[0]?.error ?? nothingToRead(ignored, failures[0]?.error, given);
  const { log } = streams[0];
  for (const { error } of damaged) log.damage(error.message);
  const others = [...ignored, ...failures.filter((each) => !damaged.includes(each)).map(({ file }) => file.name)];
  if (others.length > 0) log.note(`No geometry was read from ${listed(others.map(withoutFolder))}.`);
  return streams;
}

/** The same error, with the file's name before its message. */
export function inFile<E>(error: E, name: string): E {
  if (error instanceof TopobenchError) error.message = `${name}: ${error.message}`;
  return error;
}

function nothingToRead(ignored: readonly string[], failure: Error | undefined, given: readonly Source[]): Error {
  const orphan = ignored.find((name) => COMPANION_EXTENSIONS.includes(extensionOf(name)));
  if (orphan) {
    const shp = `${withoutExtension(withoutFolder(orphan))}.shp`;
    return new TopobenchError(`${orphan} is a part of a shapefile that holds no shapes. Open it together with ${shp}.`);
  }
  if (ignored.some((name) => name.endsWith('.gdbtable')))
    return new TopobenchError('A File Geodatabase cannot be read. Export it as a GeoPackage.');
  const names = given.length > 0 ? listed(given.map(({ name }) => name)) : 'what was given';
  return (ignored.length === 0 && failure) || new TopobenchError(`There is no file with geometry in ${names}.`);
}

/** `unpacked` adds up the contents of all archives, those inside others included. */
function unpackAll(files: readonly Source[], depth: number, unpacked: { bytes: number }, keep: Keeper): Source[] {
  const isAlone = depth === 0 && files.length === 1;
  return files.flatMap((file) => {
    if (!isAlone && LITTER.test(file.name)) return [];
    if (!isAlone && !ARCHIVE.test(file.name)) return [file];
    const isZip = startsWith(file, 'PK\x03\x04') || startsWith(file, 'PK\x05\x06');
    if (!isZip && !startsWith(file, '\x1f\x8b')) return [file];
    let entries: Source[];
    try {
      if (depth === DEEPEST_ARCHIVE)
        throw new LimitError(`Archives are nested deeper than the limit of ${DEEPEST_ARCHIVE} levels.`);
      checkFileLimit('The archive', file.size);
      entries = isZip ? zipEntries(file, keep) : [gunzip(file, keep)];
      for (const { size } of entries) unpacked.bytes += size;
      checkFileLimit('Unpacked, the archive', unpacked.bytes);
    } catch (error) {
      throw inFile(error, file.name);
    }
    if (entries.some(({ name }) => name.endsWith('/[Content_Types].xml'))) {
      throw inFile(new TopobenchError('An Office document cannot be read. Save the table as CSV.'), file.name);
    }
    return unpackAll(entries, depth + 1, unpacked, keep);
  });
}
