import type { Command } from 'commander';
import type { Advice } from '../algorithms/advice/advice.ts';
import type { Problem } from '../algorithms/validity/problem.ts';
import type { LayerStream } from '../formats/files/stream.ts';
import { counted } from '../formats/text/wording.ts';
import { layerAdviser } from '../layers/advice.ts';
import { addInputOptions, FILE_HELP, type InputOptions, openInput, reportReading } from './input.ts';
import { EXIT_FAILED, printable, say, writeOutput } from './output.ts';
import { verdictsOf } from './validate-threads.ts';

interface Options extends InputOptions {
  readonly json?: boolean;
  readonly advice?: boolean;
  readonly selfTouchingRingsFormHoles?: boolean;
}

interface Counts {
  features: number;
  invalid: number;
  problems: number;
  /** Undefined unless advice was asked for. */
  advice?: number;
}

/** `layer` is there when the input has several. */
type Located = { readonly layer?: string; readonly feature: number; readonly id?: string | number } & (
  | (Problem & { readonly isAdvice?: false })
  | (Advice & { readonly isAdvice: true })
);

export function addValidateCommand(program: Command): void {
  const command = program
    .command('validate')
    .summary('list every validity problem')
    .description('Lists every validity problem of every feature. Features, parts and vertices count from 0.')
    .argument('<file>', FILE_HELP)
    .option('--json', 'print {features, invalid, problems: [{feature, kind, at, message}]}')
    .option('--advice', 'also list spikes, slivers, near-touches and the like, which leave the exit status alone')
    .option('--self-touching-rings-form-holes', "accept Esri's rings, which touch themselves to form a hole")
    .addHelpText(
      'after',
      `
Exit status: 0 all valid, 1 some invalid, 2 unreadable in whole or in part.

Examples:
  topobench validate parcels.shp
  topobench validate parcels.geojson --advice
  echo 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))' | topobench validate - --json`,
    )
    .action(run);
  addInputOptions(command);
}

async function run(file: string, options: Options): Promise<void> {
  const streams = await openInput(file, options);
  const counts = { features: 0, invalid: 0, problems: 0, advice: options.advice ? 0 : undefined };
  await writeOutput((options.json ? asJson : asLines)(findingsOf(streams, file, options, counts), counts));
  if (counts.invalid > 0) process.exitCode = EXIT_FAILED;
  reportReading(streams);
}

function* findingsOf(
  streams: readonly LayerStream[],
  file: string,
  options: Options,
  counts: Counts,
): Generator<Located> {
  for (const stream of streams) {
    const { name } = stream;
    const layer = streams.length > 1 ? name : undefined;
    const advise = layerAdviser(stream);
    let feature = 0;
    // Advice needs every geometry here, in order.
    const shared = streams.length === 1 && !options.advice ? file : undefined;
    for (const { id, geometry, problems } of verdictsOf(stream, options, shared)) {
      counts.features++;
      if (problems.length > 0) {
        counts.invalid++;
        counts.problems += problems.length;
        for (const problem of problems) yield { layer, feature, id, ...problem };
        if (problems.truncated)
          say(`${name}: Feature ${feature} has more problems than the limit of 10,000 that are listed.`);
      }
      if (geometry && counts.advice !== undefined) {
        const advice = advise(geometry);
        counts.advice += advice.length;
        for (const item of advice) yield { layer, feature, id, ...item, isAdvice: true };
        if (advice.truncated) say(`${name}: Feature ${feature} has more advice than the 10,000 items that are listed.`);
      }
      feature++;
    }
  }
}

function* asLines(findings: Iterable<Located>, counts: Counts): Generator<string> {
  for (const { layer, feature, id, kind, message, isAdvice } of findings) {
    const place = `${layer === undefined ? '' : `${layer}, `}feature ${feature}${id === undefined ? '' : ` (id ${id})`}`;
    yield `${printable(place)}: ${isAdvice ? 'advice: ' : ''}${kind}: ${message}\n`;
  }
  const { features, invalid, advice } = counts;
  const verdict =
    invalid > 0 ? `${invalid.toLocaleString('en-US')} invalid, ${counted(counts.problems, 'problem')}` : 'no problems';
  const advised = advice === undefined ? '' : advice === 0 ? ', no advice' : `, ${counted(advice, 'item')} of advice`;
  yield `${counted(features, 'feature')}, ${verdict}${advised}\n`;
}

/** Problems are printed as they are found, so the advice and the counts come after them. */
function* asJson(findings: Iterable<Located>, counts: Counts): Generator<string> {
  const advice: string[] = [];
  let separator = '\n';
  yield '{"problems":[';
  for (const { layer, feature, id, kind, at, message, sites, isAdvice } of findings) {
    const json = JSON.stringify({ layer, feature, id, kind, at, message, sites });
    if (isAdvice) advice.push(json);
    else {
      yield separator + json;
      separator = ',\n';
    }
  }
  yield `${counts.problems > 0 ? '\n' : ''}],`;
  if (counts.advice !== undefined) {
    yield '"advice":[';
    for (const [i, json] of advice.entries()) yield `\n${json}${i + 1 < advice.length ? ',' : '\n'}`;
    yield '],';
  }
  yield `"features":${counts.features},"invalid":${counts.invalid}}\n`;
}
