import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { TopobenchError } from '../geometry/errors.ts';
import { say, writeOutput } from './output.ts';
import { packageFile } from './package-files.ts';
import { serveFolder } from './static-server.ts';
import { explained, systemCode } from './system-errors.ts';

/** The browser keeps saved work by address, so the port stays the same whenever it can. */
const USUAL_PORT = 4326;
const PORTS_TRIED = 20;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .summary('open the workbench in your browser')
    .description('Serves the workbench on 127.0.0.1, to this machine alone, and opens it. Ctrl+C stops it.')
    .option(
      '--port <number>',
      `the port, or 0 for any free one (default: the first free one from ${USUAL_PORT})`,
      parsePort,
    )
    .option('--no-open', 'only print the address')
    .action(run);
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

async function run(options: { port?: number; open: boolean }): Promise<void> {
  if (!existsSync(packageFile('dist', 'site', 'index.html'))) {
    throw new TopobenchError('The workbench has not been built. Run "npm run build" first.');
  }
  const url = await listen(options.port ?? USUAL_PORT, options.port === undefined ? PORTS_TRIED : 1);
  await writeOutput(`topobench is at ${url}\n`);
  if (!options.open) return;
  const explain = (): void => say('No browser could be started. Open the address yourself.');
  try {
    const { default: open } = await import('open');
    (await open(url)).once('error', explain);
  } catch {
    explain();
  }
}

async function listen(port: number, attempts: number): Promise<string> {
  try {
    return (await serveFolder(packageFile('dist', 'site'), port)).url;
  } catch (error) {
    if (attempts > 1 && systemCode(error) === 'EADDRINUSE') return listen(port + 1, attempts - 1);
    throw explained(error, `listen on port ${port}`);
  }
}
