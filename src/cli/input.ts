import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { inFile, openFiles } from '../formats/files/open-files.ts';
import { BAD_SHAPE_CHOICES, type ReadOptions } from '../formats/files/options.ts';
import { sourceOf } from '../formats/files/source.ts';
import { collectLayer, type Features, featuresIn, type LayerStream, repeatable } from '../formats/files/stream.ts';
import type { Feature, Layer } from '../formats/layer.ts';
import { listed } from '../formats/text/wording.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { EXIT_UNREADABLE, say } from './output.ts';
import { sourcesAt } from './sources.ts';
import { spoolUnpacked } from './spool.ts';

/** What the flags of `addInputOptions` give. */
export interface InputOptions extends Omit<ReadOptions, 'onProgress'> {
  readonly layer?: string;
}

export const FILE_HELP = 'a file, folder or zip in any format, literal text, or - for standard input';

export function addInputOptions(command: Command): Command {
  const badShapes = new Option(
    '--bad-shapes <choice>',
    'what happens to invalid shapes as they are read (default: keep)',
  );
  const sqlServer = new Option('--sql-server <type>', "which type SQL Server's bytes are (default: inferred)");
  return command
    .optionsGroup('Reading:')
    .option('--layer <name>', 'read only this layer of a zip, folder or GeoPackage')
    .option('--encoding <name>', 'the encoding of text and attributes, such as gbk (default: as declared, or detected)')
    .addOption(badShapes.choices(BAD_SHAPE_CHOICES))
    .option('--geometry-columns <names>', 'the CSV column with the geometry, or X,Y (default: found)', (names) =>
      names.split(','),
    )
    .addOption(sqlServer.choices(['geometry', 'geography']))
    .optionsGroup('Options:');
}

/** The layers of a file or of literal text, to be read feature by feature. Call `reportReading` once they have been. */
export async function openInput(path: string, options: InputOptions = {}): Promise<LayerStream[]> {
  const streams = isLiteral(path)
    ? await openLiteral(path, options)
    : await openFiles(await sourcesAt(path), options, spoolUnpacked);
  const chosen = streams.filter(({ name }) => options.layer === undefined || name === options.layer);
  if (chosen.length === 0) {
    throw new TopobenchError(`There is no layer "${options.layer}" in ${path}. It has ${layerNames(streams)}.`);
  }
  return chosen.map((stream) => {
    const name = path === '-' ? 'standard input' : streams.length > 1 ? `${path}, layer ${stream.name}` : path;
    return { ...stream, features: namedInErrors(stream.features, name) };
  });
}

function namedInErrors(features: Features, name: string): Features {
  function* named<T>(items: Iterable<T>): Generator<T> {
    try {
      yield* items;
    } catch (error) {
      throw inFile(error, name);
    }
  }
  const { records } = features;
  if (!records) return repeatable(() => named(features));
  return featuresIn(function* () {
    for (const record of named(records)) {
      const read = (first: number): readonly Feature[] => {
        try {
          return record.read(first);
        } catch (error) {
          throw inFile(error, name);
        }
      };
      yield { size: record.size, read };
    }
  });
}

function isLiteral(word: string): boolean {
  const couldBeGeometry = /[({[]|\bEMPTY$|^[\w\\+/=]{24,}$|^[-+\d.,;e\s]+$/i.test(word) && !/\.[a-z]{2,8}$/i.test(word);
  return word !== '-' && couldBeGeometry && !existsSync(word);
}

async function openLiteral(text: string, options: InputOptions): Promise<LayerStream[]> {
  const source = sourceOf({ name: 'argument', bytes: new TextEncoder().encode(text) });
  try {
    return await openFiles([source], { ...options, encoding: 'utf-8' });
  } catch (error) {
    if (error instanceof TopobenchError && !/[({[]/.test(text)) error.message += ' Nor is there a file of that name.';
    throw error;
  }
}

export function layerNames(layers: readonly { name: string }[]): string {
  return listed(layers.map(({ name }) => `"${name}"`));
}

/** The only layer of an input. Several are refused, as the user has to choose. */
export function onlyLayer<L extends { name: string }>(layers: readonly L[]): L {
  if (layers.length === 1) return layers[0];
  throw new TopobenchError(`There are several layers: ${layerNames(layers)}. Choose one with --layer.`);
}

/** Says what was skipped, changed or assumed. If a part of the input was unreadable, the exit status says so. */
export function reportReading(streams: readonly LayerStream[]): void {
  for (const { name, log } of streams) {
    for (const note of log.notes) say(`${name}: ${note}`);
    if (log.incomplete) process.exitCode = EXIT_UNREADABLE;
  }
}

/** Reads the whole of an argument that is a file, or else literal text, and reports on the reading. */
export async function readInput(fileOrText: string, options: InputOptions = {}): Promise<Layer[]> {
  const streams = await openInput(fileOrText, options);
  const layers = streams.map(collectLayer);
  reportReading(streams);
  return layers;
}
