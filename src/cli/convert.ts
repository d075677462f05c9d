import { rmSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { EXPORT_FORMATS, type ExportFormat, FORMAT_NAMES } from '../formats/export/formats.ts';
import { prepareExport } from '../formats/export/write-layer.ts';
import { extensionOf, stemOf, withoutExtension } from '../formats/files/source.ts';
import { type FeatureSource, type LayerStream, repeatable } from '../formats/files/stream.ts';
import { parseCrsName } from '../formats/prj/names.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { assigned, swapped } from '../layers/crs/relabel.ts';
import { addInputOptions, FILE_HELP, type InputOptions, layerNames, openInput, reportReading } from './input.ts';
import { say, writeFiles, writeOutput } from './output.ts';

interface Options extends InputOptions {
  readonly to?: ExportFormat;
  readonly output?: string;
  readonly crs?: number;
  readonly fromCrs?: number;
  readonly swapXy?: boolean;
  readonly decimals?: number;
  readonly formatted?: boolean;
  readonly binary?: boolean;
}

const ALIASES: Readonly<Record<string, string>> = {
  shp: 'shapefile',
  json: 'geojson',
  ndjson: 'geojsonl',
  geojsonseq: 'geojsonl',
  hex: 'wkb',
};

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

Examples:
  topobench convert parcels.zip --to geojson --crs 4326 -o parcels.geojson
  psql -Atc 'SELECT geom FROM parcels' | topobench convert - --to ewkt`,
    )
    .action(run);
  addInputOptions(command);
}

function formatNamed(word: string): ExportFormat | undefined {
  const wanted = ALIASES[word.toLowerCase()] ?? word.toLowerCase();
  return (
    FORMAT_NAMES.find((name) => name === wanted) ??
    FORMAT_NAMES.find((name) => EXPORT_FORMATS[name].extension === wanted)
  );
}

function parseFormat(word: string): ExportFormat {
  const format = formatNamed(word);
  if (format) return format;
  throw new InvalidArgumentError(`The formats are ${FORMAT_NAMES.join(', ')}.`);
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
  const { output } = options;
  const format = options.to ?? formatNamed(extensionOf(output ?? ''));
  if (!format) throw new TopobenchError(`Say which format to write with --to: ${FORMAT_NAMES.join(', ')}.`);
  const isLoose = format === 'shapefile' && extensionOf(output ?? '') === 'shp';
  if (output === undefined && process.stdout.isTTY && (options.binary || EXPORT_FORMATS[format].binary)) {
    throw new TopobenchError('This format is not text. Name a file with -o, or redirect the output.');
  }
  const streams = await openInput(file, options);
  const layer = merged(await Promise.all(streams.map((stream) => transformed(stream, options))));
  const name = format === 'shapefile' && output && output !== '-' ? stemOf(output) : layer.name;
  const prepared = await prepareExport({ ...layer, name }, format, options);
  reportReading(streams);
  for (const loss of prepared.losses) say(loss);
  if (!isLoose || !output || !prepared.parts) return writeOutput(prepared.chunks, output);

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

async function transformed(stream: LayerStream, { fromCrs, swapXy, crs }: Options): Promise<FeatureSource> {
  let layer: FeatureSource = stream;
  // RFC 7946 puts GeoJSON on WGS 84. A lone geometry is taken so only when a system is needed.
  const source =
    fromCrs ?? (crs !== undefined && stream.bare && stream.format === 'GeoJSON' ? (stream.srid ?? 4326) : undefined);
  if (source !== undefined) layer = assigned(layer, source);
  if (swapXy) layer = swapped(layer);
  if (crs === undefined) return layer;
  const { reprojected } = await import('../layers/crs/reproject.ts');
  return reprojected(layer, crs, { log: stream.log, remedy: 'Name it with --from-crs.' });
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
