import type { Command } from 'commander';
import { type ValidityOptions, validate } from '../algorithms/validity/validate.ts';
import type { LayerStream } from '../formats/files/stream.ts';
import { layerAdviser } from '../layers/advice.ts';
import { addInputOptions, FILE_HELP, type InputOptions, openInput, reportReading } from './input.ts';
import { EXIT_FAILED, say, writeOutput } from './output.ts';
import { defineLayerTask, SharedLayer } from './threads/shared-layer.ts';
import { addThreadsOption, type ThreadOptions } from './threads/spread.ts';
import { asJson, asLines, type Counts, type Located } from './validate-report.ts';

interface Options extends InputOptions, ValidityOptions, ThreadOptions {
  readonly json?: boolean;
  readonly advice?: boolean;
}

/** The features of a block that have problems or advice, each with its place in the block. */
const VALIDATE = defineLayerTask(import.meta.url, 'validate', async (stream, options: Options) => {
  const advise = options.advice ? layerAdviser(stream) : undefined;
  return {
    features: stream.features,
    work: (features) =>
      features.flatMap(({ id, geometry }, place) => {
        if (!geometry) return [];
        const [problems, advice] = [validate(geometry, options), advise?.(geometry)];
        return problems.length > 0 || advice?.length ? [{ place, id, problems, advice }] : [];
      }),
  };
});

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
  addThreadsOption(command);
  addInputOptions(command);
}

async function run(file: string, options: Options): Promise<void> {
  const streams = await openInput(file, options);
  const counts = { features: 0, invalid: 0, problems: 0, advice: options.advice ? 0 : undefined };
  await writeOutput((options.json ? asJson : asLines)(findingsOf(streams, file, options, counts), counts));
  if (counts.invalid > 0) process.exitCode = EXIT_FAILED;
  reportReading(streams);
}

async function* findingsOf(
  streams: readonly LayerStream[],
  file: string,
  options: Options,
  counts: Counts,
): AsyncGenerator<Located[]> {
  for (const stream of streams) {
    const { name } = stream;
    const layer = streams.length > 1 ? name : undefined;
    // Advice on a feature depends on those before it. A helper takes as long to open XML as this one pass lasts.
    const isShared = streams.length === 1 && !options.advice && !/^(KML|GML|GPX)$/.test(stream.format);
    const shared = new SharedLayer(stream, options, isShared ? file : undefined);
    for await (const { answer, first, count } of shared.pass(VALIDATE, options)) {
      const findings: Located[] = [];
      counts.features += count;
      for (const { place, id, problems, advice } of answer) {
        const feature = first + place;
        if (problems.length > 0) counts.invalid++;
        counts.problems += problems.length;
        for (const problem of problems) findings.push({ layer, feature, id, ...problem });
        if (problems.truncated)
          say(`${name}: Feature ${feature} has more problems than the limit of 10,000 that are listed.`);
        if (advice) counts.advice = (counts.advice ?? 0) + advice.length;
        for (const item of advice ?? []) findings.push({ layer, feature, id, ...item, isAdvice: true });
        if (advice?.truncated)
          say(`${name}: Feature ${feature} has more advice than the 10,000 items that are listed.`);
      }
      yield findings;
    }
  }
}
