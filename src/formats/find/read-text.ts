import { TopobenchError } from '../../geometry/errors.ts';
import type { Geometry } from '../../geometry/types.ts';
import { checkTextLimit, TextError, textError } from '../errors.ts';
import { type Layer, layerOf } from '../layer.ts';
import { SQL_SERVER_TYPES, type SqlServerType } from '../sqlserver/structure.ts';
import { readWkt } from '../wkt/read.ts';
import { describeGeometries, formatsOf } from './describe.ts';
import { scan } from './scan.ts';
import { ERROR_MESSAGE, Fault, type Finding, type FindOptions, finding, type Search } from './search.ts';

/** What was found in a text. */
export interface TextReading {
  /** At least one, in the order of the text. */
  readonly geometries: readonly Geometry[];
  /** The same with their attributes, with the features that have no geometry, and with notes on what was assumed. */
  readonly layer: Layer;
  /** What was recognised: "2 geometries, SQL Server binary, SRID 4326". */
  readonly description: string;
  /** Present if the text is one geometry in this format and nothing else. */
  readonly plain?: 'wkt' | 'geojson' | 'wkb';
  /** What SQL Server's bytes were read as, if the text has any. */
  readonly sqlServer?: SqlServerType;
  /** Whether all that was found are the places which an engine's error message names. */
  readonly isErrorMessage: boolean;
}

interface Outcome {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
  readonly plain?: TextReading['plain'];
}

/**
 * Every geometry in any pasted text, in order: WKT, JSON, bytes, boxes and the places in error messages, inside SQL,
 * code, tables or prose. It gives none for text without geometry. It throws a `TextError` with line and column if a
 * geometry is damaged or cut short, even when others can be read.
 */
export function findGeometries(text: string, options: FindOptions = {}): Geometry[] {
  return geometriesOf(search(text, options).findings);
}

/** As `findGeometries`, with attributes and with words on what was recognised. Text without geometry is an error. */
export function readText(text: string, options: FindOptions = {}): TextReading {
  const { findings, notes, plain } = search(text, options);
  const geometries = geometriesOf(findings);
  if (geometries.length === 0) throw textError(text, Math.max(0, text.search(/\S/)), whyNothing(text, findings));
  const allNotes = new Set([...findings.flatMap((found) => found.notes ?? []), ...notes]);
  const features = findings.map(({ feature }) => feature);
  return {
    geometries,
    layer: layerOf(features, { format: formatsOf(findings), notes: [...allNotes] }),
    description: describeGeometries(geometries, formatsOf(findings)),
    plain,
    sqlServer: findings.find(({ sqlServer }) => sqlServer)?.sqlServer,
    isErrorMessage: findings.every(({ format }) => format === ERROR_MESSAGE),
  };
}

function geometriesOf(findings: readonly Finding[]): Geometry[] {
  return findings.map(({ feature }) => feature.geometry).filter((geometry) => geometry !== null);
}

function whyNothing(text: string, findings: readonly Finding[]): string {
  if (findings.length > 0) return 'none of these features has a geometry.';
  if (!/\S/.test(text)) return 'there is no geometry: the text is empty.';
  return 'no geometry was recognised. Expected WKT, GeoJSON, bytes as hex or base64, a bounding box, or text that holds one of them.';
}

function search(text: string, options: FindOptions): Outcome {
  if (typeof text !== 'string')
    throw new TopobenchError(`The text must be a string, but it is of type ${typeof text}.`);
  checkTextLimit(text.length);
  const wkt = wholeWkt(text);
  if (wkt) return { findings: [finding(wkt, 'WKT')], notes: [], plain: 'wkt' };
  try {
    const outcome = weigh(scanAlike(text, options));
    return { ...outcome, plain: plainFormat(text, outcome.findings) };
  } catch (error) {
    throw error instanceof Fault ? textError(text, error.index, error.reason) : error;
  }
}

/** SQL Server's values in one text come from one column, so what the text or any row says of the type holds for all. */
function scanAlike(text: string, options: FindOptions): Search {
  const first = scan(text, options);
  const values = first.findings.filter(({ sqlServer }) => sqlServer);
  if (options.sqlServer || values.length === 0) return first;
  const declared = SQL_SERVER_TYPES.filter((type) =>
    new RegExp(`(?:\\bas |convert ?\\(|@\\w{1,128} )${type}\\b`, 'i').test(text),
  );
  const planar = new Set(
    values.flatMap(({ sqlServer, feature }) => (sqlServer === 'geometry' ? [feature.geometry?.srid] : [])),
  );
  const isMixed = values.some(
    ({ sqlServer, feature }) => sqlServer === 'geography' && planar.has(feature.geometry?.srid),
  );
  const type = declared.length === 1 ? declared[0] : isMixed ? 'geometry' : undefined;
  return type ? scan(text, { ...options, sqlServer: type }) : first;
}

/** In a text that is WKT throughout, what stands in comments is not looked for. */
function wholeWkt(text: string): Geometry | undefined {
  try {
    return readWkt(text);
  } catch (error) {
    if (error instanceof TextError) return undefined;
    throw error;
  }
}

/** Sure findings come before doubts, doubts before guesses, and guesses before hints. What loses is mentioned. */
function weigh({ text, findings, doubt, hint }: Search): Outcome {
  const sure = findings.filter(({ guess }) => !guess);
  if (sure.length === 0) {
    const trouble = doubt ?? (findings.length === 0 ? hint : undefined);
    if (trouble) throw new Fault(trouble);
    return { findings, notes: [] };
  }
  const guesses = findings.filter(({ guess }) => guess);
  const notes = doubt ? [`Not everything was read. ${textError(text, doubt.index, doubt.reason).message}`] : [];
  if (/^\.{2,3} +\.{3}/m.test(text)) notes.push('This printed table has left out some of its rows.');
  if (guesses.length > 0)
    notes.push(`Also seen, and left out as unsure: ${formatsOf(guesses)}. Paste that alone to read it.`);
  return { findings: sure, notes };
}

function plainFormat(text: string, findings: readonly Finding[]): TextReading['plain'] {
  if (findings.length !== 1) return undefined;
  const [{ format }] = findings;
  if (format === 'WKB' && !/[^\da-f\s]/i.test(text)) return 'wkb';
  const trimmed = text.trim();
  const isObject = trimmed.startsWith('{') && trimmed.endsWith('}');
  return format === 'GeoJSON' &&
    isObject &&
    !/"geometry"|feature/i.test(text) &&
    Object.keys(findings[0].feature.properties).length === 0
    ? 'geojson'
    : undefined;
}
