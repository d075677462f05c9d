import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMMANDS } from '../src/cli/commands.ts';
import { runCommand } from '../testing/command.ts';
import { blocksIn, PAGES, writeManualFiles } from '../testing/manual.ts';

const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'topobench-'))];
/** The server never ends, and the other needs a program of the user's. The operations have a test of their own. */
const LEFT_OUT = /topobench serve|--while-fails/;

/** Each command, with what a `console` block says that it prints. */
const commands = PAGES.filter((page) => page !== 'docs/operations.md')
  .flatMap((page) => [
    ...blocksIn(page, 'sh').flatMap((code) => code.split('\n').map((line) => [line, undefined])),
    ...blocksIn(page, 'console').map((code) => /^\$ (.*)\n([\s\S]*)/.exec(code).slice(1)),
  ])
  .filter(([line]) => /(^|\| )topobench /.test(line) && !LEFT_OUT.test(line));

beforeAll(async () => {
  await writeManualFiles(folder);
  process.chdir(folder);
});
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

test.each(commands)('%s', async (line, printed) => {
  const [, piped, command] = /^(?:echo '(.*?)' \| )?topobench (.*?)(?: > \S+)?$/.exec(line);
  const words = Array.from(command.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) =>
    word === '-' ? piped : (quoted ?? word),
  );
  const { out, err, status } = await runCommand(await COMMANDS[words[0]](), ...words);
  expect(status, err).toBeLessThan(words.includes('-o') || words[0] === 'test' ? 1 : 2);
  if (printed !== undefined) expect(out).toBe(printed);
  else expect(out === '').toBe(words.includes('-o'));
});
