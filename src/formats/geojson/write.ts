import { hasZ, withLayout } from '../../geometry/sequence.ts';
import { isCollection } from '../../geometry/traversal.ts';
import type { Geometry, GeometryCollection, Sequence } from '../../geometry/types.ts';
import { jsonText } from '../json/write.ts';
import type { Feature } from '../layer.ts';
import { requireWhole } from '../ordinates.ts';
import { AsciiWriter } from '../text/ascii-writer.ts';

/** How `writeGeoJson` writes. */
export interface GeoJsonOptions {
  /** Rounds to at most this many decimal places. By default every ordinate reads back to the same double. */
  readonly decimals?: number;
  /** Indents, with each line or ring on a line of its own. */
  readonly formatted?: boolean;
  /** Writes a known SRID as a `crs` member, which RFC 7946 dropped but most readers still take. */
  readonly crs?: boolean;
}

/** JSON has neither, but these are valid and read back. */
const WORDS = { nan: 'null', infinity: '1e999' };

/**
 * Writes a GeoJSON geometry as text. Rings keep their direction and M is left out. A LinearRing becomes a LineString,
 * and a NaN becomes null.
 */
export function writeGeoJson(g: Geometry, options: GeoJsonOptions = {}): string {
  requireWhole('decimals', options.decimals, 0, 100);
  const out = new AsciiWriter(WORDS, options.decimals);
  writeObject(out, g, options.formatted ? '\n' : '', options.crs ? g.srid : undefined);
  return out.finish();
}

export function crsMember(srid: number): string {
  return `"crs":{"type":"name","properties":{"name":"EPSG:${srid}"}}`;
}

/** Writes a Feature on one line. */
export function writeFeature({ geometry, properties, id }: Feature, options?: GeoJsonOptions): string {
  const idMember = id === undefined ? '' : `"id":${JSON.stringify(id)},`;
  const shape = geometry ? writeGeoJson(geometry, options) : 'null';
  return `{"type":"Feature",${idMember}"properties":${jsonText(properties)},"geometry":${shape}}`;
}

/** `margin` is the line break and indent of this level, or empty when the text is not formatted. */
function writeObject(out: AsciiWriter, g: Geometry, margin: string, srid?: number): void {
  const inner = margin && `${margin}  `;
  const space = margin && ' ';
  out.text(`{${inner}"type":${space}"${g.type === 'LinearRing' ? 'LineString' : g.type}",${inner}`);
  if (srid !== undefined) out.text(`${crsMember(srid)},${inner}`);
  if (g.type === 'GeometryCollection') {
    out.text(`"geometries":${space}`);
    writeList(out, g.parts, writeObject, inner);
  } else {
    out.text(`"coordinates":${space}`);
    writeCoordinates(out, g, inner);
  }
  out.text(`${margin}}`);
}

function writeCoordinates(out: AsciiWriter, g: Exclude<Geometry, GeometryCollection>, margin: string): void {
  if (isCollection(g)) writeList<(typeof g.parts)[number]>(out, g.parts, writeCoordinates, margin);
  else if (g.type === 'Polygon') writeList(out, g.rings, writePositions, margin);
  else writePositions(out, g.coordinates, margin, g.type === 'Point');
}

function writeList<T>(
  out: AsciiWriter,
  items: readonly T[],
  writeItem: (out: AsciiWriter, item: T, margin: string) => void,
  margin: string,
): void {
  const inner = margin && `${margin}  `;
  out.text('[');
  items.forEach((item, i) => {
    out.text(i > 0 ? `,${inner}` : inner);
    writeItem(out, item, inner);
  });
  out.text(items.length > 0 ? `${margin}]` : ']');
}

function writePositions(out: AsciiWriter, source: Sequence, margin: string, isPoint = false): void {
  const { values, dimension } = withLayout(source, hasZ(source.layout) ? 'XYZ' : 'XY');
  const isFlat = isPoint || values.length === 0;
  out.text(isFlat ? '[' : '[[');
  out.vertices(values, 0, values.length, dimension, margin ? ', ' : ',', margin ? '], [' : '],[');
  out.text(isFlat ? ']' : ']]');
}
