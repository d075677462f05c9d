import { type Command, Option } from 'commander';
import { REPAIR_METHODS, type RepairOptions } from '../algorithms/repair/make-valid.ts';
import type { ExportFormat } from '../formats/export/formats.ts';
import { type LayerStream, withGeometries } from '../formats/files/stream.ts';
import { counted } from '../formats/text/wording.ts';
import type { Geometry } from '../geometry/types.ts';
import { describeChange, type FeatureRepair, repairFeature } from '../layers/repair.ts';
import { addInputOptions, FILE_HELP, type InputOptions, onlyLayer, openInput, reportReading } from './input.ts';
import { say, writeOutput } from './output.ts';
import { type OutputOptions, outputFormat, parseFormat, writeFeatures } from './write-features.ts';

interface Options extends InputOptions, OutputOptions, RepairOptions {
  readonly report?: string;
}

export function addRepairCommand(program: Command): void {
  const method = new Option('--method <name>', 'shells less holes, as in JTS; or even-odd, as in PostGIS');
  const command = program
    .command('repair')
    .summary('make every feature valid, and say what changed')
    .description(
      'Writes the file with every invalid geometry repaired. Attributes and valid features stay as they are.',
    )
    .argument('<file>', FILE_HELP)
    .addOption(method.choices(REPAIR_METHODS).default('structure'))
    .option('--keep-collapsed', 'keep parts that have no area or length, as lines and points')
    .option(
      '--to <format>',
      'the format to write (default: by the extension of the output, or else EWKT or GeoJSON)',
      parseFormat,
    )
    .option('-o, --output <file>', 'write this file, whole or not at all (default: standard output)')
    .option('--report <file>', 'also write {features, repairs: [{feature, kinds, before, after}]} as JSON')
    .addHelpText(
      'after',
      `
Examples:
  topobench repair parcels.shp -o repaired.shp
  echo 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))' | topobench repair - --method linework`,
    )
    .action(run);
  addInputOptions(command);
}

async function run(file: string, options: Options): Promise<void> {
  const stream = onlyLayer(await openInput(file, options));
  const format = outputFormat(options, usualFormat(stream));
  // The features are read more than once, and only the repaired ones are held in between.
  const repaired = new Map<number, Geometry>();
  const repairs: FeatureRepair[] = [];
  let [seen, features] = [-1, 0];
  const layer = withGeometries(stream, (g, index) => {
    if (index <= seen) return repaired.get(index) ?? g;
    const found = repairFeature(g, index, options);
    seen = index;
    features++;
    if (!found) return g;
    repaired.set(index, found.geometry);
    repairs.push(found.repair);
    say(`feature ${index} (${found.repair.kinds.join(', ')}): ${describeChange(found.repair)}`);
    return found.geometry;
  });
  await writeFeatures(layer, format, options, () => reportReading([stream]));
  if (options.report) await writeOutput(`${JSON.stringify({ features, repairs }, undefined, 2)}\n`, options.report);
  say(`${counted(features, 'feature')} with a shape, ${repairs.length.toLocaleString('en-US')} repaired`);
}

/** The text format that loses least: GeoJSON where there may be attributes. */
function usualFormat({ format, fields, bare }: LayerStream): ExportFormat {
  return format.includes('JSON') || !(bare || fields?.length === 0) ? 'geojson' : 'ewkt';
}
