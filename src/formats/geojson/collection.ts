// Reads a FeatureCollection one feature at a time, so that the file may be larger than memory, or cut off.
import type { TextSource } from '../encoding/text-source.ts';
import { checkNesting, checkTextLimit, TextError } from '../errors.ts';
import { stemOf } from '../files/source.ts';
import { type FileRecord, featuresIn, type LayerStream } from '../files/stream.ts';
import { interpretJson, strictJson } from '../json/interpret.ts';
import { scanJson } from '../json/parse.ts';
import { isRecord } from '../json/value.ts';
import { type Feature, fitsLonLat } from '../layer.ts';
import { counted } from '../text/wording.ts';
import { crsNotes, declaredSrid, geoJsonType, readFeature } from './objects.ts';

const LONGEST_FRAME = 2 ** 22;
const LOOK_BACK = 100;
const BRACE_OR_QUOTE = /["{}]/g;
const [QUOTE, BACKSLASH, COMMA] = [34, 92, 44];

/** Follows strict JSON through its chunks, and finds the objects in the array `features` of the outermost one. */
class FeatureFinder {
  /** The text without those objects. */
  frame = '';
  /** False once the text is seen to be something else. */
  isPlain = true;
  inFeatures = false;
  /** The index in the whole text of the next chunk. */
  offset = 0;
  private depth = 0;
  private inString = false;
  private skip = 0;
  private start = 0;
  /** The end of the chunk before. */
  private tail = '';

  /** The start and end in the whole text of each object that ends in this chunk. */
  scan(chunk: string): [start: number, end: number][] {
    const found: [number, number][] = [];
    let { depth, inString, inFeatures } = this;
    let from = 0;
    let i = this.skip;
    for (; i < chunk.length && this.isPlain; i++) {
      if (inFeatures && depth > 2 && !inString) {
        // Inside a feature only braces are counted, so its coordinates are passed over in one step.
        BRACE_OR_QUOTE.lastIndex = i;
        i = BRACE_OR_QUOTE.test(chunk) ? BRACE_OR_QUOTE.lastIndex - 1 : chunk.length;
        if (i === chunk.length) break;
      }
      const code = chunk.charCodeAt(i);
      if (inString) {
        if (code === BACKSLASH) i++;
        else if (code === QUOTE) inString = false;
      } else if (inFeatures && depth === 2) {
        if (code === 123) {
          this.start = this.offset + i;
          depth++;
        } else if (code === 93) {
          [inFeatures, from, depth] = [false, i, 1];
        } else if (code !== COMMA && code > 32) this.isPlain = false;
      } else if (code === QUOTE) inString = true;
      else if ((code | 32) === 123) {
        if (++depth > 300) checkNesting('JSON', depth);
        if (depth === 2 && code === 91) {
          inFeatures = /"features"\s*:\s*$/.test(
            i < LOOK_BACK ? this.tail + chunk.slice(0, i) : chunk.slice(i - LOOK_BACK, i),
          );
          if (inFeatures) this.frame += chunk.slice(from, i + 1);
        }
      } else if ((code | 32) === 125 && --depth === 2 && inFeatures) found.push([this.start, this.offset + i + 1]);
    }
    if (!inFeatures) this.frame += chunk.slice(from);
    this.tail = chunk.slice(-LOOK_BACK);
    if (this.frame.length > LONGEST_FRAME) this.isPlain = false;
    Object.assign(this, { depth, inString, inFeatures, skip: i - chunk.length, offset: this.offset + chunk.length });
    if (inFeatures && depth > 2) checkTextLimit(this.offset - this.start, 'A feature, so far,');
    return found;
  }

  /** Where the object that is still open starts, or else the end of what was scanned. */
  get needed(): number {
    return this.inFeatures && this.depth > 2 ? this.start : this.offset;
  }
}

/** Undefined if the text is not one FeatureCollection in strict JSON, whole or cut off after some features. */
export function openFeatureCollection(text: TextSource): LayerStream | undefined {
  const finder = new FeatureFinder();
  let count = 0;
  for (const chunk of text.chunks()) {
    count += finder.scan(chunk).length;
    if (!finder.isPlain) return undefined;
  }
  const isCut = finder.inFeatures || !/\}\s*$/.test(finder.frame);
  const frame = strictJson(finder.inFeatures ? `${finder.frame}]}` : isCut ? `${finder.frame}}` : finder.frame);
  if (!isRecord(frame) || geoJsonType(frame) !== 'featurecollection' || !Array.isArray(frame.features))
    return undefined;
  if (isCut && count === 0) return undefined;
  const { log, source, encoding } = text;
  for (const note of crsNotes(frame)) log.note(note);

  function* records(srid: number | undefined): Generator<FileRecord> {
    const again = new FeatureFinder();
    let pending = '';
    let base = 0;
    for (const chunk of text.chunks()) {
      pending += chunk;
      for (const [start, end] of again.scan(chunk)) {
        const json = pending.slice(start - base, end - base);
        yield { size: json.length, read: () => [parseFeature(text, json, start, srid)] };
      }
      if (again.needed > base) [pending, base] = [pending.slice(again.needed - base), again.needed];
    }
    if (isCut) {
      const { line, column } = text.errorAt(finder.needed, '');
      log.damage(
        `The file is cut off: reading stopped at line ${line}, column ${column}, after ${counted(count, 'feature')}.`,
      );
    }
  }
  const srid = frame.crs === undefined ? defaultSrid(featuresIn(() => records(undefined))) : declaredSrid(frame);
  const name = stemOf(source.name);
  return { name, format: 'GeoJSON', features: featuresIn(() => records(srid)), srid, encoding, log };
}

/** RFC 7946 puts all GeoJSON on WGS 84. Many files are not, so the first features must bear it out. */
export function defaultSrid(features: Iterable<Feature>): number | undefined {
  let count = 0;
  for (const { geometry } of features) {
    if (geometry && (geometry.srid !== undefined || !fitsLonLat(geometry))) return undefined;
    if (++count === 20) break;
  }
  return 4326;
}

function parseFeature(text: TextSource, json: string, start: number, srid: number | undefined): Feature {
  try {
    return interpretJson(json, strictJson(json) ?? scanJson(json, 0).value, (value) => readFeature(value, {}, srid));
  } catch (error) {
    throw error instanceof TextError ? text.errorAt(start + error.index, error.reason) : error;
  }
}
