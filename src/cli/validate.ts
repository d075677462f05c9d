import type { Command } from 'commander';
import type { Problem } from '../algorithms/validity/problem.ts';
import type { LayerStream } from '../formats/files/stream.ts';
import { counted } from '../formats/text/wording.ts';
import { addInputOptions, FILE_HELP, type InputOptions, openInput, reportReading } from './input.ts';
import { EXIT_FAILED, printable, say, writeOutput } from './output.ts';
import { validateAll } from './validate-threads.ts';

interface Options extends InputOptions {
  readonly json?: boolean;
  readonly selfTouchingRingsFormHoles?: boolean;
}

interface Counts {
  features: number;
  invalid: number;
  problems: number;
}

/** `layer` is there when the input has several. */
type Located = { readonly layer?: string; readonly feature: number; readonly id?: string | number } & Problem;

export function addValidateCommand(program: Command): void {
  const command = program
    .command('validate')
    .summary('list every validity problem')
    .description('Lists every validity problem of every feature. Features, parts and vertices count from 0.')
    .argument('<file>', FILE_HELP)
    .option('--json', 'print {features, invalid, problems: [{feature, kind, at, message}]}')
    .option('--self-touching-rings-form-holes', "accept Esri's rings, which touch themselves to form a hole")
    .addHelpText(
      'after',
      `
Exit status: 0 all valid, 1 some invalid, 2 unreadable in whole or in part.

Examples:
  topobench validate parcels.shp
  echo 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))' | topobench validate - --json`,
    )
    .action(run);
  addInputOptions(command);
}

async function run(file: string, options: Options): Promise<void> {
  const streams = await openInput(file, options);
  const counts = { features: 0, invalid: 0, problems: 0 };
  await writeOutput((options.json ? asJson : asLines)(problemsOf(streams, options, counts), counts));
  if (counts.invalid > 0) process.exitCode = EXIT_FAILED;
  reportReading(streams);
}

function* problemsOf(streams: readonly LayerStream[], options: Options, counts: Counts): Generator<Located> {
  for (const { name, features } of streams) {
    let feature = 0;
    for (const [{ id }, problems] of validateAll(features, options)) {
      counts.features++;
      if (problems.length > 0) {
        counts.invalid++;
        counts.problems += problems.length;
        for (const problem of problems) yield { layer: streams.length > 1 ? name : undefined, feature, id, ...problem };
        if (problems.truncated)
          say(`${name}: Feature ${feature} has more problems than the limit of 10,000 that are listed.`);
      }
      feature++;
    }
  }
}

function* asLines(problems: Iterable<Located>, counts: Counts): Generator<string> {
  for (const { layer, feature, id, kind, message } of problems) {
    const place = `${layer === undefined ? '' : `${layer}, `}feature ${feature}${id === undefined ? '' : ` (id ${id})`}`;
    yield `${printable(place)}: ${kind}: ${message}\n`;
  }
  const { features, invalid } = counts;
  const verdict =
    invalid > 0 ? `${invalid.toLocaleString('en-US')} invalid, ${counted(counts.problems, 'problem')}` : 'no problems';
  yield `${counted(features, 'feature')}, ${verdict}\n`;
}

/** The counts come last, so that problems are printed as they are found. */
function* asJson(problems: Iterable<Located>, counts: Counts): Generator<string> {
  let separator = '\n';
  yield '{"problems":[';
  for (const { layer, feature, id, kind, at, message, sites } of problems) {
    yield separator + JSON.stringify({ layer, feature, id, kind, at, message, sites });
    separator = ',\n';
  }
  yield `${counts.problems > 0 ? '\n' : ''}],"features":${counts.features},"invalid":${counts.invalid}}\n`;
}
