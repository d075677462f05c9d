import { type Command, InvalidArgumentError } from 'commander';
import { counted } from '../formats/text/wording.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { parseAttributeCondition } from '../layers/query/attribute-condition.ts';
import { COMPARISONS, type Comparison } from '../layers/query/comparison.ts';
import { type Condition, featuresNear, filterLayer } from '../layers/query/filter.ts';
import { RELATIONS } from '../layers/query/spatial-condition.ts';
import { wholeOf } from '../layers/whole.ts';
import { FILE_HELP } from './input.ts';
import {
  addLayerOptions,
  type LayerCommandOptions,
  parseNumber,
  readLayer,
  repeated,
  writeResult,
} from './layer-command.ts';
import { say } from './output.ts';

interface Options extends LayerCommandOptions {
  readonly where?: readonly string[];
  readonly buffer?: number;
  readonly from?: string;
  readonly distance?: readonly { comparison: Comparison; distance: number }[];
  readonly near?: number;
  readonly metres?: boolean;
  readonly any?: boolean;
}

const FLAGS = RELATIONS.flatMap((relation) => [
  { relation, not: false, key: relation, flag: relation },
  { relation, not: true, key: `not${relation[0].toUpperCase()}${relation.slice(1)}`, flag: `not-${relation}` },
]);

export function addFilterCommand(program: Command): void {
  const command = program
    .command('filter')
    .summary('keep the features that pass spatial and attribute conditions')
    .description('Writes the features that pass all the conditions. G is a geometry as text, or a file.')
    .argument('<file>', FILE_HELP);
  for (const { relation, not, flag } of FLAGS) {
    const help = not ? 'the opposite' : `the feature ${relation === 'within' ? 'is within' : relation} G`;
    command.option(`--${flag} <G>`, help, repeated(String));
  }
  command
    .option('--buffer <distance>', 'buffer each of those geometries first', parseNumber)
    .option('--from <G>', 'what --distance and --near measure from')
    .option('--distance <test>', 'such as "<= 500" or "> 10"', repeated(parseDistance))
    .option('--metres', 'give --buffer and --distance in metres on the ellipsoid, not in the data’s units')
    .option('--near <metres>', 'keep what is this near, nearest first, with a column distance_m', parseNumber)
    .option('--where <condition>', 'such as "price < 100", "name contains mill" or "owner is null"', repeated(String))
    .option('--any', 'keep a feature that passes any condition')
    .addHelpText(
      'after',
      `
Examples:
  topobench filter parcels.shp --intersects flood.geojson --where 'value > 100000' -o at-risk.shp
  topobench filter listings.csv --from 'POINT (-0.1276 51.5072)' --near 500 --to csv`,
    )
    .action(run);
  addLayerOptions(command);
}

function parseDistance(text: string): { comparison: Comparison; distance: number } {
  const [, sign, number] = /^\s*([<>=!]*)(.*)$/s.exec(text) ?? [];
  const comparison = COMPARISONS.find((each) => each === sign);
  if (!comparison) throw new InvalidArgumentError(`It must start with one of ${COMPARISONS.join(' ')}.`);
  return { comparison, distance: parseNumber(number) };
}

async function run(file: string, options: Options, command: Command): Promise<void> {
  const { buffer, metres, near, any, distance = [], where = [] } = options;
  const geometryOf = async (text: string): Promise<Geometry> => wholeOf(await readLayer(text));
  const conditions: Condition[] = where.map(parseAttributeCondition);
  for (const { relation, not, key } of FLAGS) {
    const texts: string[] = command.getOptionValue(key) ?? [];
    for (const text of texts) conditions.push({ relation, not, buffer, metres, geometry: await geometryOf(text) });
  }
  if (buffer !== undefined && conditions.length === where.length)
    throw new TopobenchError('--buffer needs a relation, such as --intersects.');
  if ((options.from === undefined) !== (near === undefined && distance.length === 0)) {
    throw new TopobenchError('--from goes together with --distance or --near.');
  }
  const from = options.from === undefined ? undefined : await geometryOf(options.from);
  if (from) conditions.push(...distance.map((test) => ({ ...test, metres, geometry: from })));
  if (conditions.length === 0 && near === undefined)
    throw new TopobenchError('Give at least one condition. Add --help to see them.');

  const layer = await readLayer(file, options);
  const srids = [
    from?.srid,
    ...conditions.map((condition) => ('geometry' in condition ? condition.geometry.srid : undefined)),
  ];
  const toDegrees =
    metres || near !== undefined
      ? await (await import('../layers/query/degrees.ts')).loadToDegrees(layer, ...srids)
      : undefined;
  const passed = filterLayer(layer, conditions, { any, toDegrees });
  const result = from && near !== undefined ? featuresNear(passed, from, near, { toDegrees }) : passed;
  await writeResult(result, options);
  say(`${result.features.length.toLocaleString('en-US')} of ${counted(layer.features.length, 'feature')} kept`);
}
