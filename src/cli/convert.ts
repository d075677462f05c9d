import { type Command, InvalidArgumentError } from 'commander';
import { EXPORT_FORMATS, FORMAT_NAMES } from '../formats/export/formats.ts';
import { type FeatureSource, repeatable } from '../formats/files/stream.ts';
import { parseCrsName } from '../formats/prj/names.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { type Changes, changed } from './changes.ts';
import { addInputOptions, FILE_HELP, type InputOptions, layerNames, openInput, reportReading } from './input.ts';
import { say } from './output.ts';
import { SharedLayer } from './threads/shared-layer.ts';
import { addThreadsOption, type ThreadOptions } from './threads/spread.ts';
import { type OutputOptions, outputFormat, parseFormat, writeFeatures } from './write-features.ts';
import { writeShared } from './write-shared.ts';

type Options = InputOptions & OutputOptions & ThreadOptions & Changes;

export function addConvertCommand(program: Command): void {
  const formats = FORMAT_NAMES.map((name) => `  ${name.padEnd(21)}${EXPORT_FORMATS[name].summary}`).join('\n');
  const command = program
    .command('convert')
    .summary('write a file in another format')
    .description('Writes a file in another format, and first says what that format loses. Nothing is repaired.')
    .argument('<file>', FILE_HELP)
    .option('--to <format>', 'the format to write (default: by the extension of the output)', parseFormat)
    .option('-o, --output <file>', 'write this file, whole or not at all (default: standard output)')
    .option('--crs <code>', 'reproject to this coordinate system, such as EPSG:4326', parseCode)
    .option('--from-crs <code>', 'the coordinate system that the input is in, whatever it says', parseCode)
    .option('--swap-xy', 'exchange X and Y, before any reprojection')
    .option('--decimals <count>', 'round coordinates in text formats (default: every digit)', parseCount)
    .option('--formatted', 'indent WKT, or a single GeoJSON geometry')
    .option('--binary', "write one geometry's WKB or SQL Server value as bytes, not as hex")
    .addHelpText(
      'after',
      `
Formats:
${formats}
An output named .shp gets a shapefile's files loose, beside it.

Examples:
  topobench convert parcels.zip --to geojson --crs 4326 -o parcels.geojson
  psql -Atc 'SELECT geom FROM parcels' | topobench convert - --to ewkt`,
    )
    .action(run);
  addThreadsOption(command);
  addInputOptions(command);
}

function parseCode(name: string): number {
  const system = parseCrsName(name);
  if (system) return system.srid;
  throw new InvalidArgumentError('Give an EPSG code, such as 4326 or EPSG:27700.');
}

function parseCount(text: string): number {
  if (/^\d{1,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 99.');
}

async function run(file: string, options: Options): Promise<void> {
  const format = outputFormat(options);
  const streams = await openInput(file, options);
  if (streams.length === 1) return writeShared(new SharedLayer(streams[0], options, file), format, options);
  const layer = merged(await Promise.all(streams.map((stream) => changed(stream, options))));
  await writeFeatures(layer, format, options, () => reportReading(streams));
}

/** Several layers become one, whose first field names the layer that each feature was in. */
function merged(layers: readonly FeatureSource[]): FeatureSource {
  const [{ srid, prj }] = layers;
  if (layers.length === 1) return layers[0];
  if (layers.some((layer) => layer.srid !== srid || (srid === undefined && layer.prj !== prj))) {
    throw new TopobenchError(
      `The layers ${layerNames(layers)} are not in one coordinate system. Choose one with --layer, or reproject with --crs.`,
    );
  }
  say(
    `The layers ${layerNames(layers)} are written as one, with their names in "source_layer". To write one, use --layer.`,
  );
  const features = repeatable(function* () {
    for (const { name, features: each } of layers) {
      for (const feature of each) yield { ...feature, properties: { source_layer: name, ...feature.properties } };
    }
  });
  return { name: 'layers', features, srid, prj };
}
