import { writeGeoJson } from '../../formats/geojson/write.ts';
import { writeWkbHex } from '../../formats/wkb/write.ts';
import { writeWkt } from '../../formats/wkt/write.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { sequence } from '../../geometry/sequence.ts';
import { vertexCount } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { describeFailure } from '../workers/task.ts';
import { LARGE_TEXT, SUMMARY_LENGTH } from './text-size.ts';
import type { TextFormat } from './work.ts';

export interface WrittenText {
  /** All of the text, or only how it starts. */
  readonly text: string;
  readonly complete: boolean;
  /** Why the format cannot hold this geometry. */
  readonly refusal?: string;
}

/** No geometry with more vertices than this has a text short enough to edit. */
const MANY_VERTICES = LARGE_TEXT / 8;
/** WKT longer than this gets a line for each vertex: wrapped at any space, it would pair each Y with the next X. */
const SHORT_TEXT = 400;

/** The text of a geometry, exact to the bit and with its SRID, on one line. */
export function writeText(g: Geometry, format: TextFormat): string {
  if (format === 'wkb') return writeWkbHex(g);
  if (format === 'wkt') return writeWkt(g, { srid: true });
  return writeGeoJson(g, { crs: g.srid !== undefined && g.srid !== 4326 });
}

function layOut(g: Geometry, format: TextFormat): string {
  if (format === 'geojson') return writeGeoJson(g, { crs: g.srid !== undefined && g.srid !== 4326, formatted: true });
  const line = format === 'wkb' || vertexCount(g) <= SHORT_TEXT / 4 ? writeText(g, format) : undefined;
  if (line !== undefined && (format === 'wkb' || line.length <= SHORT_TEXT)) return line;
  return writeWkt(g, { srid: true, formatted: true, indent: 1, coordinatesPerLine: 1 });
}

/** The first vertices only, which are enough to write how the text starts. */
function beginning(g: Geometry): Geometry {
  let room = SUMMARY_LENGTH;
  return editGeometry(g, ({ values, dimension, layout }) => {
    const taken = Math.min(room, values.length / dimension);
    room -= taken;
    return taken === 0 ? null : sequence(values.slice(0, taken * dimension), layout);
  });
}

function attempt(write: () => WrittenText): WrittenText {
  try {
    return write();
  } catch (error) {
    return { text: '', complete: false, refusal: describeFailure(error).message };
  }
}

/** The text on one line, or only how it starts if it is long. */
export function writeSummary(g: Geometry, format: TextFormat): WrittenText {
  return attempt(() => {
    // The counts in the header of a shortened geometry's WKB would be wrong.
    const shorten = format !== 'wkb' && vertexCount(g) > SUMMARY_LENGTH;
    const text = writeText(shorten ? beginning(g) : g, format);
    return { text: text.slice(0, SUMMARY_LENGTH), complete: text.length <= SUMMARY_LENGTH };
  });
}

/** The text to edit for a geometry: only its start if it is large, unless the `whole` is asked for. */
export function writeUnlessLarge(g: Geometry, format: TextFormat, whole = false): WrittenText {
  return attempt(() => {
    const text = whole || vertexCount(g) <= MANY_VERTICES ? layOut(g, format) : undefined;
    const fits = text !== undefined && (whole || text.length <= LARGE_TEXT);
    return fits ? { text, complete: true } : writeSummary(g, format);
  });
}
