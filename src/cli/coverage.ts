import type { Command } from 'commander';
import { type CoverageOptions, checkCoverage } from '../layers/coverage/check.ts';
import { dissolveLayer } from '../layers/coverage/dissolve.ts';
import { simplifyCoverage } from '../layers/coverage/simplify.ts';
import { writeFindings } from './findings.ts';
import { addInputOptions, FILE_HELP, type InputOptions } from './input.ts';
import { addLayerOptions, type LayerCommandOptions, parseNumber, readLayer, writeResult } from './layer-command.ts';

export function addCoverageCommand(program: Command): void {
  const coverage = program
    .command('coverage')
    .description('check, dissolve or simplify polygons that are meant to fit together');
  addInputOptions(
    coverage
      .command('check')
      .description('list overlaps, gaps and mismatched edges; the exit status is 1 if there is any')
      .argument('<file>', FILE_HELP)
      .option('--max-gap-width <distance>', 'leave out gaps, such as lakes, that are wider on average', parseNumber)
      .option('--json', 'write {findings: [{kind, features, at, message}], notes}')
      .action(async (file: string, options: InputOptions & CoverageOptions & { json?: boolean }) => {
        await writeFindings(checkCoverage(await readLayer(file, options), options), options.json);
      }),
  );
  addLayerOptions(
    coverage
      .command('dissolve')
      .description('unite the features that have the same value of a field')
      .argument('<file>', FILE_HELP)
      .option('--by <field>', 'the field (default: unite all)')
      .action(async (file: string, options: LayerCommandOptions & { by?: string }) => {
        await writeResult(dissolveLayer(await readLayer(file, options), options.by), options);
      }),
  );
  addLayerOptions(
    coverage
      .command('simplify')
      .description('simplify the polygons together, without opening gaps')
      .argument('<file>', FILE_HELP)
      .requiredOption('--tolerance <distance>', 'how far a border may move', parseNumber)
      .action(async (file: string, options: LayerCommandOptions & { tolerance: number }) => {
        await writeResult(simplifyCoverage(await readLayer(file, options), options.tolerance), options);
      }),
  );
}
