import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { afterAll, expect, test } from 'vitest';
import { runCommand } from '../../testing/command.ts';
import { addRunCommand } from './run.ts';
import { addShrinkCommand } from './shrink.ts';
import { addTestCommand } from './test.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shrink = (...words) => runCommand(addShrinkCommand, 'shrink', ...words);
const shell = test.skipIf(process.platform === 'win32');
const LINE = 'LINESTRING (0 0, 1.5 1, 7.25 3.1, 9.4 9)';
const BOW_TIE = 'POLYGON ((0 0, 9.1 7.2, 12.2 8, 12 0, 0 8, 0 0))';

shell.each([
  ['at the end', '! grep -q 7.25'],
  ['in place of {a}', '! grep -q 7.25 "{a}" < /dev/null'],
  ['as $1', '! grep -q 7.25 "$1"'],
  ['in the environment', '! grep -q 7.25 "$TOPOBENCH_A"'],
])("the user's command gets each candidate %s", async (_, command) => {
  expect(await shrink(LINE, '--while-fails', command)).toMatchObject({ out: 'LINESTRING (7.25 3, 9 9)\n', status: 0 });
});

shell('features of a pair are dropped, and another failure does not count', async () => {
  const command = 'grep -q 7.25 {a} || exit 4; grep -q "5 6" {b} && exit 3';
  const { out } = await shrink(`POINT (1 2)\n${LINE}`, 'MULTIPOINT ((3 4), (5 6), (7 8))', '--while-fails', command);
  expect(out).toBe('LINESTRING (7.25 3, 9 9)\nPOINT (5 6)\n');
});

shell('output can be the failure, and so can running out of time', async () => {
  const matched = await shrink(LINE, '--while-fails', 'cat', '--match', '7\\.25', '--format', 'geojson');
  expect(JSON.parse(matched.out).coordinates).toEqual([
    [7.25, 3],
    [9, 9],
  ]);
  const hung = await shrink('MULTIPOINT ((1 2))', '--while-fails', 'sleep 60 # {}', '--timeout', '0.05');
  expect(hung).toMatchObject({ out: 'POINT (1 2)\n', err: expect.stringContaining('runs out of time') });
});

shell('what the command wrote last is shown, in case it fails for another reason', async () => {
  const { err } = await shrink(LINE, '--while-fails', 'echo trace >&2; echo no such script >&2; exit 2 # {}');
  expect(err).toContain('Its last line is: no such script');
});

shell.each([
  [['--while-fails', 'true'], /does not fail on the input/],
  [['--while-fails', './no-such-program'], /could not be run/],
  [['--while-invalid'], /A is valid/],
  [['--while-same', 'touches'], /needs geometry B/],
  [[], /Say what must stay/],
])('%j is refused', async (words, says) => {
  expect(await shrink(LINE, ...words)).toEqual({ out: '', err: expect.stringMatching(says), status: 2 });
});

test('a problem is kept', async () => {
  expect((await shrink(BOW_TIE, '--while-invalid', 'self-intersection')).out).toMatch(
    /^POLYGON \(\((\d+ \d+, ){4}\d+ \d+\)\)\n$/,
  );
});

test('run takes a chain, and prints it as code', async () => {
  const words = ['run', 'makeValid | intersection B | area', 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))', 'BOX(0 0,6 8)'];
  expect(await runCommand(addRunCommand, ...words)).toEqual({ out: '24\n', err: '', status: 0 });
  expect((await runCommand(addRunCommand, ...words, '--code', 'postgis')).out).toContain('ST_Area(step2)');
});

test('test writes a JUnit report with failures and unreadable files', async () => {
  const [good, bad, report] = ['good.xml', 'bad.xml', 'report.junit'].map((name) => join(folder, name));
  const tests = ['true', 'false'].map((verdict) => `<test><op name="isValid" arg1="A">${verdict}</op></test>`);
  writeFileSync(good, `<run><case><desc>a &lt; "b"</desc><a>POINT (1 2)</a>${tests.join('')}</case></run>`);
  writeFileSync(bad, '<run>');
  await runCommand(addTestCommand, 'test', good, bad, '--junit', report);
  const { root } = parseXml(readFileSync(report, 'utf8'));
  const elements = (node) => node.children.filter(({ type }) => type === 'element');
  expect(root.attributes).toMatchObject({ tests: '3', failures: '1', errors: '1' });
  expect(
    elements(root)
      .flatMap(elements)
      .map((each) => [each.attributes.name, elements(each)[0]?.name]),
  ).toEqual([
    ['case 1 (a < "b"): isValid(A)', undefined],
    ['case 1 (a < "b"): isValid(A)', 'failure'],
    ['reading', 'error'],
  ]);
});
