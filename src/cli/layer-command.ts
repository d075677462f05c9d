import type { Command } from 'commander';
import { InvalidArgumentError } from 'commander';
import type { Layer } from '../formats/layer.ts';
import { addInputOptions, type InputOptions, onlyLayer, readInput } from './input.ts';
import { say } from './output.ts';
import { type OutputOptions, outputFormat, parseFormat, writeFeatures } from './write-features.ts';

// What the commands that turn a layer into another have in common.

export interface LayerCommandOptions extends InputOptions, OutputOptions {}

export function addLayerOptions(command: Command): void {
  command
    .option(
      '--to <format>',
      'the format to write (default: by the extension of the output, or else GeoJSON)',
      parseFormat,
    )
    .option('-o, --output <file>', 'write this file, whole or not at all (default: standard output)');
  addInputOptions(command);
}

export async function readLayer(file: string, options?: InputOptions): Promise<Layer> {
  return onlyLayer(await readInput(file, options));
}

export async function writeResult(layer: Layer, options: LayerCommandOptions): Promise<void> {
  await writeFeatures(layer, outputFormat(options, 'geojson'), options);
  for (const note of layer.notes) say(note);
}

export function parseNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

/** Collects the values of a flag that may be repeated. */
export function repeated<T>(parse: (text: string) => T): (text: string, before?: T[]) => T[] {
  return (text, before = []) => [...before, parse(text)];
}
