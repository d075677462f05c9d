// Links vertices to their text, so that pointing at one in an editor or on a canvas can light up the other.
import { TopobenchError } from '../geometry/errors.ts';
import { sequenceLength } from '../geometry/sequence.ts';
import { forEachSequence, vertexCount } from '../geometry/traversal.ts';
import type { Geometry, PartPath } from '../geometry/types.ts';
import { fromHex } from './bytes/hex.ts';
import { ByteReader } from './bytes/reader.ts';
import { readGeoJson } from './geojson/read.ts';
import { type JsonSpans, scanJson } from './json/parse.ts';
import { isList, isRecord } from './json/value.ts';
import type { Value } from './layer.ts';
import { Cursor } from './text/cursor.ts';
import { scanWkb } from './wkb/read.ts';
import { scanWkt } from './wkt/read.ts';

/** Where the vertices of one ring, line or point stand in a text. */
export interface SequenceRanges {
  readonly part: PartPath;
  readonly ring: number;
  /** Vertex `i` runs from index `ranges[2 * i]` up to `ranges[2 * i + 1]`. */
  readonly ranges: Uint32Array;
}

/** The place of every vertex in a text that starts with WKT, GeoJSON or hex WKB. Undefined for any other text. */
export function vertexRanges(text: string): SequenceRanges[] | undefined {
  const spans: number[] = [];
  try {
    const first = String.fromCharCode(new Cursor(text, 0).peek());
    const scan = first === '{' ? scanGeoJson : first === '0' || first === '\\' ? scanHex : scanPlainWkt;
    const geometry = scan(text, spans);
    return spans.length === 2 * vertexCount(geometry) ? bySequence(geometry, Uint32Array.from(spans)) : undefined;
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
    throw error;
  }
}

/** The vertex whose text holds or touches an index. */
export function vertexAtIndex(
  all: readonly SequenceRanges[],
  index: number,
): { part: PartPath; ring: number; vertex: number } | undefined {
  const found = all.find(({ ranges }) => ranges[0] <= index && index <= ranges[ranges.length - 1]);
  if (!found) return undefined;
  const { part, ring, ranges } = found;
  let low = 0;
  for (let high = ranges.length / 2; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (ranges[2 * middle] <= index) low = middle;
    else high = middle;
  }
  return index <= ranges[2 * low + 1] ? { part, ring, vertex: low } : undefined;
}

function bySequence(geometry: Geometry, spans: Uint32Array): SequenceRanges[] {
  const all: SequenceRanges[] = [];
  let at = 0;
  forEachSequence(geometry, (coordinates, _part, ring, path) => {
    const end = at + 2 * sequenceLength(coordinates);
    all.push({ part: [...path], ring, ranges: spans.subarray(at, end) });
    at = end;
  });
  return all;
}

function scanPlainWkt(text: string, spans: number[]): Geometry {
  return scanWkt(text, 0, spans).geometry;
}

function scanHex(text: string, spans: number[]): Geometry {
  const geometry = scanWkb(new ByteReader(fromHex(text)), spans);
  const places = new Uint32Array(text.length);
  let digits = 0;
  for (let i = /^\s*[0\\]x/i.exec(text)?.[0].length ?? 0; i < text.length; i++) {
    if (/\S/.test(text[i])) places[digits++] = i;
  }
  for (let i = 0; i < spans.length; i += 2) {
    spans[i] = places[2 * spans[i]];
    spans[i + 1] = places[2 * spans[i + 1] - 1] + 1;
  }
  return geometry;
}

function scanGeoJson(text: string, spans: number[]): Geometry {
  const places: JsonSpans = new Map();
  const visit = (value: Value): void => {
    if (isRecord(value)) {
      for (const [name, member] of Object.entries(value)) {
        if (/^(features|geometry|geometries|coordinates)$/i.test(name)) visit(member);
      }
    } else if (isList(value) && value.length > 0) {
      if (isList(value[0]) || isRecord(value[0])) value.forEach(visit);
      else spans.push(...(places.get(value) ?? []));
    }
  };
  visit(scanJson(text, 0, { spans: places }).value);
  return readGeoJson(text);
}
