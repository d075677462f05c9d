import { rmSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import type { Chunk } from '../formats/export/chunks.ts';
import { EXPORT_FORMATS, type ExportFormat, FORMAT_NAMES } from '../formats/export/formats.ts';
import type { Prepared, WriteOptions } from '../formats/export/job.ts';
import { prepareExport } from '../formats/export/write-layer.ts';
import { extensionOf, stemOf, withoutExtension } from '../formats/files/source.ts';
import type { FeatureSource } from '../formats/files/stream.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { say, writeFiles, writeOutput } from './output.ts';

/** What the flags `--to` and `--output` give. */
export interface OutputOptions extends WriteOptions {
  readonly to?: ExportFormat;
  readonly output?: string;
}

const ALIASES: Readonly<Record<string, string>> = {
  shp: 'shapefile',
  json: 'geojson',
  ndjson: 'geojsonl',
  geojsonseq: 'geojsonl',
  hex: 'wkb',
};

function formatNamed(word: string): ExportFormat | undefined {
  const wanted = ALIASES[word.toLowerCase()] ?? word.toLowerCase();
  return (
    FORMAT_NAMES.find((name) => name === wanted) ??
    FORMAT_NAMES.find((name) => EXPORT_FORMATS[name].extension === wanted)
  );
}

export function parseFormat(word: string): ExportFormat {
  const format = formatNamed(word);
  if (format) return format;
  throw new InvalidArgumentError(`The formats are ${FORMAT_NAMES.join(', ')}.`);
}

/** The format that `--to` names, or the output's extension, or else the usual one of the command. */
export function outputFormat({ to, output, binary }: OutputOptions, usual?: ExportFormat): ExportFormat {
  const format = to ?? formatNamed(extensionOf(output ?? '')) ?? usual;
  if (!format) throw new TopobenchError(`Say which format to write with --to: ${FORMAT_NAMES.join(', ')}.`);
  if (output === undefined && process.stdout.isTTY && (binary || EXPORT_FORMATS[format].kind === 'binary')) {
    throw new TopobenchError('This format is not text. Name a file with -o, or redirect the output.');
  }
  return format;
}

/** A shapefile's parts are named as the output is. */
export function outputName({ name }: FeatureSource, format: ExportFormat, { output }: OutputOptions): string {
  return format === 'shapefile' && output && output !== '-' ? stemOf(output) : name;
}

/** Says what the format loses, and writes the layer. `onRead` is called before that, once every feature has been seen. */
export async function writeFeatures(
  layer: FeatureSource,
  format: ExportFormat,
  options: OutputOptions,
  onRead?: () => void,
): Promise<void> {
  const prepared = await prepareExport({ ...layer, name: outputName(layer, format, options) }, format, options);
  onRead?.();
  await writePrepared(prepared, options);
}

/** `chunks` are the same bytes as those prepared, made in another way. */
export async function writePrepared(
  prepared: Prepared,
  { output }: OutputOptions,
  chunks?: AsyncIterable<Chunk>,
): Promise<void> {
  for (const loss of prepared.losses) say(loss);
  if (!output || extensionOf(output) !== 'shp' || !prepared.parts)
    return writeOutput(chunks ?? prepared.chunks, output);

  const files = prepared.parts.map(({ suffix, chunks }) => ({
    path: withoutExtension(output) + suffix,
    content: chunks,
  }));
  await writeFiles(files);
  // What is left of a shapefile that was overwritten would describe the wrong shapes.
  for (const { path } of files.filter((each) => extensionOf(each.path) === 'shp')) {
    const stale = ['prj', 'qix', 'sbn', 'sbx'].map((extension) => `${withoutExtension(path)}.${extension}`);
    for (const each of stale) if (!files.some((written) => written.path === each)) rmSync(each, { force: true });
  }
}
