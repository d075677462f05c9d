import { type Command, Option } from 'commander';
import { REPAIR_METHODS, type RepairOptions } from '../algorithms/repair/make-valid.ts';
import type { ExportFormat } from '../formats/export/formats.ts';
import { type Tally, tallyFeatures } from '../formats/export/survey.ts';
import type { LayerStream } from '../formats/files/stream.ts';
import { counted } from '../formats/text/wording.ts';
import { describeChange, type FeatureRepair, repairFeature } from '../layers/repair.ts';
import { addInputOptions, FILE_HELP, type InputOptions, onlyLayer, openInput } from './input.ts';
import { say, writeOutput } from './output.ts';
import { defineLayerTask, SharedLayer } from './threads/shared-layer.ts';
import { addThreadsOption, type ThreadOptions } from './threads/spread.ts';
import { type OutputOptions, outputFormat, parseFormat } from './write-features.ts';
import { writeShared } from './write-shared.ts';

interface Options extends InputOptions, OutputOptions, RepairOptions, ThreadOptions {
  readonly report?: string;
}

/** Each repair has its feature's place in the block. The tally is of the block as repaired. */
const REPAIR = defineLayerTask(import.meta.url, 'repair', async (stream, options: RepairOptions) => ({
  features: stream.features,
  work(features) {
    const found = features.flatMap(({ geometry }, i) => (geometry && repairFeature(geometry, i, options)) ?? []);
    for (const { geometry, repair } of found) features[repair.feature] = { ...features[repair.feature], geometry };
    return { found, tally: tallyFeatures({ ...stream, features }) };
  },
}));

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
  addThreadsOption(command);
  addInputOptions(command);
}

async function run(file: string, options: Options): Promise<void> {
  const stream = onlyLayer(await openInput(file, options));
  const format = outputFormat(options, usualFormat(stream));
  const shared = new SharedLayer(stream, options, file);
  const repairs: FeatureRepair[] = [];
  let features = 0;
  // The features are read more than once, and only the repaired ones are held in between.
  async function* tallies(): AsyncGenerator<{ answer: Tally }> {
    for await (const { answer, first } of shared.pass(REPAIR, options)) {
      for (const { geometry, repair } of answer.found) {
        const feature = first + repair.feature;
        shared.replaced.set(feature, geometry);
        repairs.push({ ...repair, feature });
        say(`feature ${feature} (${repair.kinds.join(', ')}): ${describeChange(repair)}`);
      }
      features += answer.tally.features - answer.tally.withoutGeometry;
      yield { answer: answer.tally };
    }
  }
  await writeShared(shared, format, options, tallies());
  if (options.report) await writeOutput(`${JSON.stringify({ features, repairs }, undefined, 2)}\n`, options.report);
  say(`${counted(features, 'feature')} with a shape, ${repairs.length.toLocaleString('en-US')} repaired`);
}

/** The text format that loses least: GeoJSON where there may be attributes. */
function usualFormat({ format, fields, bare }: LayerStream): ExportFormat {
  return format.includes('JSON') || !(bare || fields?.length === 0) ? 'geojson' : 'ewkt';
}
