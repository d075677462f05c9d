import type { Command } from 'commander';
import { makeValid } from '../algorithms/repair/make-valid.ts';
import { isValid, validate } from '../algorithms/validity/validate.ts';
import { inFile } from '../formats/files/open-files.ts';
import { type Feature, featureOf, type Layer, layerOf } from '../formats/layer.ts';
import { axesOf } from '../formats/prj/names.ts';
import { counted, listed } from '../formats/text/wording.ts';
import { geometryCollection } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { describeOperation, runOperation } from '../operations/registry.ts';
import type { Figure, OperationDescription, OperationResult } from '../operations/types.ts';
import { addInputOptions, type InputOptions, onlyLayer, readInput } from './input.ts';
import { say, writeOutput } from './output.ts';
import { operationHelp, operationsHelp, readWords } from './run-words.ts';
import { type OutputOptions, outputFormat, parseFormat, writeFeatures } from './write-features.ts';

interface Options extends InputOptions, OutputOptions {
  readonly whole?: boolean;
  readonly repair?: boolean;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .summary('run any operation')
    .usage('OPERATION A [B] [--PARAMETER VALUE] [options]')
    .description(
      'Runs an operation. A and B are files, literal text, or - for standard input. It runs on each feature of A, and takes all of B as one geometry.',
    )
    .argument('[operation]')
    .argument('[words...]')
    .allowUnknownOption()
    .option('--whole', 'take all the features of A as one collection')
    .option('--repair', 'repair invalid input first')
    .option(
      '--to <format>',
      'the format to write; a number or a verdict becomes an attribute (default: WKT, or the bare value)',
      parseFormat,
    )
    .option('-o, --output <file>', 'write this file, whole or not at all (default: standard output)')
    .addHelpText('after', ({ command: { args } }) =>
      /^[a-z]/i.test(args[0] ?? '') ? `\n${operationHelp(describeOperation(args[0]))}` : `\n${operationsHelp()}`,
    )
    .action(async (name: string | undefined, words: string[], options: Options) => {
      if (name === undefined) throw new TopobenchError(`Name an operation.\n\n${operationsHelp()}`);
      await run(describeOperation(name), words, options);
    });
  addInputOptions(command);
}

async function run(description: OperationDescription, words: readonly string[], options: Options): Promise<void> {
  const { name } = description;
  const { operands, parameters } = readWords(description, words);
  const [first, second] = operands;
  const source = first === undefined ? undefined : await readOperand(first, 'A', description, options);
  const other =
    second === undefined ? undefined : await readOperand(second, 'B', description, { ...options, layer: undefined });
  const b = other && wholeOf(other);
  const layer =
    source && !options.whole
      ? source
      : layerOf([featureOf(source ? wholeOf(source) : geometryCollection())], { prj: source?.prj, bare: true });
  if (layer.features.length > 1)
    say(`${name} runs on each of ${counted(layer.features.length, 'feature')}. To take them as one, add --whole.`);
  if (description.ellipsoidal && layer.srid !== undefined && axesOf(layer.srid).geographic) {
    say(`A is in degrees, and ${name} measures in them. For metres, run ${description.ellipsoidal}.`);
  }
  const results = layer.features.map(({ geometry }, index) => {
    try {
      return geometry && runOperation(name, { a: geometry, b }, parameters);
    } catch (error) {
      throw layer.features.length > 1 ? inFile(error, `feature ${index}`) : error;
    }
  });
  if (results.length === 1) for (const figure of results[0]?.figures ?? []) say(figureText(figure));
  await writeResults(layer, results, description, options);
}

/** Says if the operand is invalid, or repairs it. */
async function readOperand(
  text: string,
  letter: string,
  { acceptsInvalid }: OperationDescription,
  options: Options,
): Promise<Layer> {
  const layer = onlyLayer(await readInput(text, options));
  if (acceptsInvalid && !options.repair) return layer;
  const invalid = layer.features.flatMap(({ geometry }, index) =>
    geometry && !isValid(geometry) ? [{ geometry, index }] : [],
  );
  if (invalid.length === 0) return layer;
  const where =
    layer.features.length > 1
      ? ` in ${invalid.length > 1 ? 'features' : 'feature'} ${listed(invalid.map(({ index }) => index))}`
      : '';
  const advice = options.repair
    ? 'It is repaired first.'
    : 'The result may not be what you mean. To repair it first, add --repair.';
  say(`${letter} is invalid${where}. ${validate(invalid[0].geometry)[0].message} ${advice}`);
  if (!options.repair) return layer;
  return {
    ...layer,
    features: layer.features.map((each) => ({ ...each, geometry: each.geometry && makeValid(each.geometry) })),
  };
}

function wholeOf({ features, srid }: Layer): Geometry {
  const parts = features.flatMap(({ geometry }) => geometry ?? []);
  const srids = [...new Set(parts.flatMap((part) => part.srid ?? []))];
  if (srids.length > 1)
    throw new TopobenchError(`The features have different SRIDs, ${listed(srids)}. Reproject them to one.`);
  return parts.length === 1 ? parts[0] : geometryCollection(parts, { srid: srid ?? srids[0] });
}

function figureText({ label, value }: Figure): string {
  return `${label}: ${typeof value === 'object' ? value.flat().join(' ') : value}`;
}

async function writeResults(
  layer: Layer,
  results: readonly (OperationResult | null)[],
  { name, result: kind }: OperationDescription,
  options: Options,
): Promise<void> {
  const format = outputFormat(options, 'wkt');
  if (kind !== 'geometry' && /wk[tb]|sqlserver/.test(format)) {
    return writeOutput(
      results.map((result) => `${result?.value ?? ''}\n`),
      options.output,
    );
  }
  // An attribute that is already there is not overwritten.
  let column = name;
  while (layer.fields.some((field) => field.name === column)) column += '_';
  const features = layer.features.map((feature, index): Feature => {
    const result = results[index];
    if (result?.kind === 'geometry') return { ...feature, geometry: result.value };
    return kind === 'geometry'
      ? feature
      : { ...feature, properties: { ...feature.properties, [column]: result?.value ?? null } };
  });
  const details =
    kind === 'geometry'
      ? layer
      : { ...layer, bare: undefined, fields: [...layer.fields, { name: column, type: kind }] };
  return writeFeatures(layerOf(features, details), format, options);
}
