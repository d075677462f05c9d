import { type Command, Option } from 'commander';
import { countPerPolygon, type JoinOptions, spatialJoin } from '../layers/query/join.ts';
import { FILE_HELP } from './input.ts';
import { addLayerOptions, type LayerCommandOptions, readLayer, writeResult } from './layer-command.ts';

interface Options extends LayerCommandOptions, JoinOptions {
  readonly count?: boolean;
  readonly polygonLayer?: string;
}

export function addJoinCommand(program: Command): void {
  const fields = new Option('--fields <names>', 'the fields of the polygons to copy (default: all)');
  const command = program
    .command('join')
    .summary('tag each feature with the polygon that holds it, or count per polygon')
    .description(
      'Writes the features with the attributes of the polygon that holds each. A point on a border goes to the first.',
    )
    .argument('<file>', FILE_HELP)
    .argument('<polygons>', 'the file with the polygons')
    .addOption(fields.argParser((names) => names.split(',')).conflicts('count'))
    .option('--count', 'write the polygons instead, each with the number of features that it holds')
    .option('--partly', 'also match a feature that only reaches into a polygon')
    .option('--polygon-layer <name>', 'the layer to take, if that file has several')
    .addHelpText(
      'after',
      `
Examples:
  topobench join listings.csv neighbourhoods.geojson --fields name --to csv
  topobench join listings.csv neighbourhoods.geojson --count -o counts.geojson`,
    )
    .action(run);
  addLayerOptions(command);
}

async function run(file: string, polygonFile: string, options: Options): Promise<void> {
  const layer = await readLayer(file, options);
  const polygons = await readLayer(polygonFile, { layer: options.polygonLayer });
  await writeResult(
    options.count ? countPerPolygon(polygons, layer, options) : spatialJoin(layer, polygons, options),
    options,
  );
}
