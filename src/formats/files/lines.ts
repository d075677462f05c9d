// Reads a large text with a geometry or feature on each line, one line at a time.
import { TopobenchError } from '../../geometry/errors.ts';
import type { TextSource } from '../encoding/text-source.ts';
import { TextError } from '../errors.ts';
import { readText } from '../find/read-text.ts';
import type { Feature, Layer } from '../layer.ts';
import type { ReadOptions } from './options.ts';
import { chunksOf, stemOf } from './source.ts';
import { type LayerStream, repeatable } from './stream.ts';

const LONGEST_FIRST_LINE = 2 ** 25;

/** Undefined unless each of the first two lines is one whole geometry or feature. */
export function openLines(text: TextSource, { sqlServer }: ReadOptions): LayerStream | undefined {
  const { source, log, encoding } = text;
  if (
    !Array.from(
      chunksOf({ ...source, size: Math.min(source.size, LONGEST_FIRST_LINE) }),
      (bytes) => bytes.includes(10) || bytes.includes(13),
    ).includes(true)
  )
    return undefined;
  text.checkLines();

  function* layers(): Generator<Layer> {
    for (const [line, start] of linesOf(text)) {
      try {
        yield readText(line, { sqlServer }).layer;
      } catch (error) {
        throw error instanceof TextError ? text.errorAt(start + error.index, error.reason) : error;
      }
    }
  }
  const first = firstTwo(layers());
  if (first.length < 2 || first.some(({ features }) => features.length !== 1)) return undefined;

  function* features(): Generator<Feature> {
    for (const layer of layers()) {
      for (const note of layer.notes) log.note(note);
      yield* layer.features;
    }
  }
  return { name: stemOf(source.name), format: first[0].format, features: repeatable(features), encoding, log };
}

function firstTwo(layers: Iterable<Layer>): Layer[] {
  try {
    const [first, second] = layers;
    return second ? [first, second] : [];
  } catch (error) {
    if (error instanceof TopobenchError) return [];
    throw error;
  }
}

/** The lines that are not blank, each with its index in the text. RFC 8142's record separator counts as a space. */
function* linesOf(text: TextSource): Generator<[line: string, start: number]> {
  let pending = '';
  let start = 0;
  for (const chunk of text.chunks()) {
    const pieces = chunk.replaceAll('\x1e', ' ').split(/[\r\n]/);
    for (const [i, piece] of pieces.entries()) {
      pending += piece;
      if (i === pieces.length - 1) break;
      if (/\S/.test(pending)) yield [pending, start];
      start += pending.length + 1;
      pending = '';
    }
  }
  if (/\S/.test(pending)) yield [pending, start];
}
