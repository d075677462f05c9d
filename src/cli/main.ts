#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { TopobenchError } from '../geometry/errors.ts';
import { COMMANDS } from './commands.ts';
import { EXIT_UNREADABLE, say } from './output.ts';
import { packageFile } from './package-files.ts';

const program = new Command('topobench')
  .description('A geometry workbench: see every validity problem, try operations, repair, and keep a minimal test.')
  .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText(
    'after',
    `
Without a command, the workbench opens in your browser. FILE may be - for standard input.
Exit status: 0 success, 1 invalid geometry or failed tests, 2 unreadable input or wrong usage.`,
  )
  .exitOverride();

const words = process.argv.slice(2);
if (words.length === 0 || /^--(port|no-open)\b/.test(words[0])) words.unshift('serve');
try {
  for (const load of Object.hasOwn(COMMANDS, words[0]) ? [COMMANDS[words[0]]] : Object.values(COMMANDS))
    (await load())(program);
  await program.parseAsync(words, { from: 'user' });
} catch (error) {
  if (error instanceof TopobenchError) say(`topobench: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error('topobench: this is a bug of ours.', error);
  // Node's own status for a crash is 1, which would pass for a verdict on the geometry.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_UNREADABLE;
}
