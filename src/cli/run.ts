import { type Command, Option } from 'commander';
import { makeValid } from '../algorithms/repair/make-valid.ts';
import { isValid, validate } from '../algorithms/validity/validate.ts';
import { CODE_TARGET_NAMES, type CodeTarget } from '../cases/code/names.ts';
import { writeCode } from '../cases/code/write-code.ts';
import { type Feature, featureOf, type Layer, layerOf } from '../formats/layer.ts';
import { axesOf } from '../formats/prj/names.ts';
import { counted, listed } from '../formats/text/wording.ts';
import { geometryCollection } from '../geometry/constructors.ts';
import { TopobenchError } from '../geometry/errors.ts';
import { withAttributes } from '../layers/columns.ts';
import { wholeOf } from '../layers/whole.ts';
import { describeOperation } from '../operations/registry.ts';
import { describeChain } from '../operations/run-steps.ts';
import { isChain, parseSteps } from '../operations/steps.ts';
import type { Figure, OperationDescription, OperationResult } from '../operations/types.ts';
import { addInputOptions, type InputOptions, onlyLayer, readInput } from './input.ts';
import { say, writeOutput } from './output.ts';
import { runOnFeatures } from './run-features.ts';
import { operationHelp, operationsHelp, readWords } from './run-words.ts';
import { addThreadsOption, type ThreadOptions } from './threads/spread.ts';
import { type OutputOptions, outputFormat, parseFormat, writeFeatures } from './write-features.ts';

interface Options extends InputOptions, OutputOptions, ThreadOptions {
  readonly whole?: boolean;
  readonly repair?: boolean;
  readonly code?: CodeTarget;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .summary('run any operation')
    .usage('OPERATION A [B] [--PARAMETER VALUE] [options]')
    .description(
      'Runs an operation, or a chain such as "makeValid | buffer 10 | intersection B". A and B are files, literal text, or - for standard input. It runs on each feature of A, and takes all of B as one geometry.',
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
    .addOption(
      new Option('--code <target>', 'print a program that does the same, and run nothing').choices(CODE_TARGET_NAMES),
    )
    .option('-o, --output <file>', 'write this file, whole or not at all (default: standard output)')
    .addHelpText('after', ({ command: { args } }) =>
      /^[a-z][\w-]*$/i.test(args[0] ?? '') ? `\n${operationHelp(describeOperation(args[0]))}` : `\n${operationsHelp()}`,
    )
    .action(async (name: string | undefined, words: string[], options: Options) => {
      if (name === undefined) throw new TopobenchError(`Name an operation.\n\n${operationsHelp()}`);
      await run(name, words, options);
    });
  addThreadsOption(command);
  addInputOptions(command);
}

async function run(operation: string, words: readonly string[], options: Options): Promise<void> {
  const chain = isChain(operation) ? parseSteps(operation, describeOperation) : undefined;
  const description = chain ? describeChain(chain) : describeOperation(operation);
  const { name } = description;
  const { operands, parameters } = readWords(chain ? { ...description, name: `"${operation}"` } : description, words);
  const steps = chain ?? [{ name, parameters }];
  const [first, second] = operands;
  const source = first === undefined ? undefined : await readOperand(first, 'A', description, options);
  const other =
    second === undefined
      ? undefined
      : await readOperand(second, 'B', chain ? {} : description, { ...options, layer: undefined });
  const b = other && wholeOf(other);
  if (options.code)
    return writeOutput(writeCode(options.code, steps, { a: source && wholeOf(source), b }), options.output);
  const layer =
    source && !options.whole
      ? source
      : layerOf([featureOf(source ? wholeOf(source) : geometryCollection())], { prj: source?.prj, bare: true });
  if (layer.features.length > 1)
    say(`${name} runs on each of ${counted(layer.features.length, 'feature')}. To take them as one, add --whole.`);
  if (description.ellipsoidal && layer.srid !== undefined && axesOf(layer.srid).geographic) {
    say(`A is in degrees, and ${name} measures in them. For metres, run ${description.ellipsoidal}.`);
  }
  const results = await runOnFeatures(layer, { steps, b }, options);
  if (results.length === 1) for (const figure of results[0]?.figures ?? []) say(figureText(figure));
  await writeResults(layer, results, description, options);
}

/** Says if the operand is invalid, or repairs it. */
async function readOperand(
  text: string,
  letter: string,
  { acceptsInvalid }: Pick<OperationDescription, 'acceptsInvalid'>,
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
    return kind === 'geometry' ? feature : withAttributes(feature, { [column]: result?.value ?? null });
  });
  const details =
    kind === 'geometry'
      ? layer
      : { ...layer, bare: undefined, fields: [...layer.fields, { name: column, type: kind }] };
  return writeFeatures(layerOf(features, details), format, options);
}
