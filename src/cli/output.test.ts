import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { printable, writeFiles, writeOutput } from './output.ts';

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'topobench-'));
  writeFileSync(join(folder, 'old'), 'old');
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a failure part of the way leaves every file as it was', async () => {
  function* failing() {
    yield 'x'.repeat(200_000);
    throw new Error('halfway');
  }
  const files = [
    { path: join(folder, 'old'), content: 'new' },
    { path: join(folder, 'other'), content: failing() },
  ];
  await expect(writeFiles(files)).rejects.toThrow('halfway');
  expect([readdirSync(folder), readFileSync(join(folder, 'old'), 'utf8')]).toEqual([['old'], 'old']);
});

test('a file that is replaced keeps its permissions', async () => {
  chmodSync(join(folder, 'old'), 0o600);
  await writeOutput(['n', Uint8Array.of(101), 'w'], join(folder, 'old'));
  expect([readFileSync(join(folder, 'old'), 'utf8'), statSync(join(folder, 'old')).mode & 0o777]).toEqual([
    'new',
    0o600,
  ]);
});

test('a missing folder is named', async () => {
  await expect(writeOutput('a', join(folder, 'no', 'a'))).rejects.toThrow(/Cannot write .*no such file or folder/);
});

test('text from a file cannot steer the terminal', () => {
  expect(printable('a\x1b[2J\tb\n')).toBe('a\ufffd[2J\tb\n');
});
