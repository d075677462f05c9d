import { type Command, InvalidArgumentError, Option } from 'commander';
import { TextSource } from '../formats/encoding/text-source.ts';
import { inFile } from '../formats/files/open-files.ts';
import { ReadLog } from '../formats/files/read-log.ts';
import { extensionOf } from '../formats/files/source.ts';
import { readText } from '../formats/find/read-text.ts';
import { TopobenchError } from '../geometry/errors.ts';
import type { Geometry } from '../geometry/types.ts';
import { checkRules, type RuleSubject } from '../layers/rules/check.ts';
import { readRules } from '../layers/rules/read-rules.ts';
import { geoJsonIn, readRulesText } from '../layers/rules/rule-text.ts';
import { type CountRange, DIRECTIONS, DOCUMENT_KINDS, PROPERTY_TYPES } from '../layers/rules/rules.ts';
import { jsonSchema, openApiDocument } from '../layers/rules/schema.ts';
import { wholeOf } from '../layers/whole.ts';
import { writeFindings } from './findings.ts';
import { parseNumber, readLayer, repeated } from './layer-command.ts';
import { say, writeOutput } from './output.ts';
import { sourcesAt } from './sources.ts';

interface Options {
  readonly example?: string;
  readonly default?: string;
  readonly name?: string;
  readonly openapi?: boolean;
  readonly check?: string;
  readonly json?: boolean;
  readonly output?: string;
  readonly require?: readonly object[];
  readonly optional?: readonly object[];
}

export function addSchemaCommand(program: Command): void {
  const list = (text: string): string[] => text.split(',').map((word) => word.trim());
  program
    .command('schema')
    .summary('write rules for an API’s GeoJSON as JSON Schema or OpenAPI, or check a file against them')
    .description('Takes the rules from a JSON file, from flags, or both. A range is 4..100, 4.., ..100 or 5.')
    .argument('[rules]', 'a file of rules, as the workbench saves it; rules per type need one')
    .optionsGroup('Rules:')
    .addOption(new Option('--document <kind>', 'what is sent').choices(DOCUMENT_KINDS))
    .option('--types <names>', 'the allowed types, such as Polygon,MultiPolygon', list)
    .option('--non-empty', 'refuse empty geometries and parts')
    .option('--dimensions <n>', '2 or 3 numbers in each position', parseNumber)
    .option('--bounds <box>', 'west,south,east,north', (text) => list(text).map(parseNumber))
    .option('--points <range>', 'the points of each line, ring or MultiPoint', parseRange)
    .option('--total-points <range>', 'the points of a whole geometry', parseRange)
    .option('--rings <range>', 'the rings of each polygon', parseRange)
    .option('--parts <range>', 'the parts of a Multi type or collection', parseRange)
    .option('--features <range>', 'the features of a collection', parseRange)
    .addOption(new Option('--direction <way>', 'the way that shells run').choices(DIRECTIONS))
    .option('--bbox', 'require a bbox')
    .option(
      '--require <name[:type]>',
      'a required property',
      repeated((text) => parseProperty(text, true)),
    )
    .option(
      '--optional <name[:type]>',
      'an optional property',
      repeated((text) => parseProperty(text, false)),
    )
    .option('--only-listed-properties', 'refuse other properties')
    .optionsGroup('Options:')
    .option('--openapi', 'write an OpenAPI 3.1 document (default: JSON Schema 2020-12)')
    .option('--name <name>', 'the name of the schema')
    .option('--example <G>', 'a geometry, as text or a file, to show as the example')
    .option('--default <G>', 'a geometry to give as the default')
    .option('-o, --output <file>', 'write this file (default: standard output)')
    .addOption(
      new Option(
        '--check <file>',
        'list how a file breaks the rules instead; the exit status is 1 if it does',
      ).conflicts(['openapi', 'output', 'example', 'default']),
    )
    .option('--json', 'with --check, write {findings: [{kind, features, at, message}], notes}')
    .addHelpText(
      'after',
      `
Examples:
  topobench schema --types Polygon --non-empty --example 'POLYGON ((0 0, 4 0, 4 3, 0 0))'
  topobench schema rules.json --check upload.geojson`,
    )
    .action(run);
}

function parseRange(text: string): CountRange {
  const [whole, min, dots, max] = /^(\d*)(\.\.)?(\d*)$/.exec(text) ?? [];
  if (!whole || whole === '..') throw new InvalidArgumentError('A range is written 4..100, 4.., ..100 or 5.');
  const bound = (digits: string): number | undefined => (digits === '' ? undefined : Number(digits));
  return { min: bound(min), max: bound(dots ? max : min) };
}

/** A name may hold a colon itself, so only a known type is taken from after the last one. */
function parseProperty(text: string, required: boolean): object {
  const type = PROPERTY_TYPES.find((each) => text.endsWith(`:${each}`));
  return { name: type ? text.slice(0, -type.length - 1) : text, type, required };
}

async function textOf(file: string): Promise<string> {
  const sources = await sourcesAt(file);
  if (sources.length !== 1) throw new TopobenchError(`${file} is not a single file.`);
  const log = new ReadLog();
  try {
    const text = new TextSource(sources[0], undefined, log).whole();
    for (const note of log.notes) say(`${file}: ${note}`);
    return text;
  } catch (error) {
    throw inFile(error, sources[0].name);
  }
}

/** GeoJSON is checked as the document that it is, so that its kind and its bbox count too. */
async function subjectOf(file: string): Promise<RuleSubject> {
  const text = file === '-' || extensionOf(file).endsWith('json') ? await textOf(file) : undefined;
  const geoJson = geoJsonIn(text ?? file);
  if (geoJson) return { geoJson };
  const layer = file === '-' && text !== undefined ? readText(text).layer : await readLayer(file);
  return layer.bare ? wholeOf(layer) : layer;
}

async function run(file: string | undefined, options: Options): Promise<void> {
  const {
    example,
    default: fallback,
    name,
    openapi,
    check,
    json,
    output,
    require = [],
    optional = [],
    ...flags
  } = options;
  const saved = file === undefined ? {} : readRulesText(await textOf(file));
  const rules = readRules({ ...saved, ...flags, properties: [...(saved.properties ?? []), ...require, ...optional] });
  if (check !== undefined) {
    return writeFindings(checkRules(await subjectOf(check), rules), json);
  }
  const geometryOf = async (text?: string): Promise<Geometry | undefined> =>
    text === undefined ? undefined : wholeOf(await readLayer(text));
  const described = { name, example: await geometryOf(example), default: await geometryOf(fallback) };
  await writeOutput(
    `${JSON.stringify((openapi ? openApiDocument : jsonSchema)(rules, described), undefined, 2)}\n`,
    output,
  );
}
