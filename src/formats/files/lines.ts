// Reads a large text with a geometry or feature on each line, one line at a time.
import { TopobenchError } from '../../geometry/errors.ts';
import type { TextSource } from '../encoding/text-source.ts';
import { TextError } from '../errors.ts';
import { readText } from '../find/read-text.ts';
import type { Feature, Layer } from '../layer.ts';
import type { ReadOptions } from './options.ts';
import { chunksOf, stemOf } from './source.ts';
import { type FileRecord, featuresIn, type LayerStream } from './stream.ts';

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

  function readLine(line: string, start: number): Layer {
    try {
      return readText(line, { sqlServer }).layer;
    } catch (error) {
      throw error instanceof TextError ? text.errorAt(start + error.index, error.reason) : error;
    }
  }
  const [first, second] = linesOf(text);
  const layers = second ? [first, second].map(([line]) => tryLine(line, sqlServer)) : [];
  if (!layers[0] || layers.some((layer) => layer?.features.length !== 1)) return undefined;

  function* records(): Generator<FileRecord> {
    for (const [line, start] of linesOf(text)) {
      const read = (): readonly Feature[] => {
        const { features, notes } = readLine(line, start);
        for (const note of notes) log.note(note);
        return features;
      };
      yield { size: line.length, read };
    }
  }
  return { name: stemOf(source.name), format: layers[0].format, features: featuresIn(records), encoding, log };
}

function tryLine(line: string, sqlServer: ReadOptions['sqlServer']): Layer | undefined {
  try {
    return readText(line, { sqlServer }).layer;
  } catch (error) {
    if (error instanceof TopobenchError) return undefined;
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
