// With live threads.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { runCommand } from '../../../testing/command.ts';
import { DOUBLING } from '../../../testing/doubling-task.ts';
import { readAll } from '../../../testing/files.ts';
import { pathRecord, shapeFiles } from '../../../testing/shapefile-bytes.ts';
import { writeLayer } from '../../formats/export/write-layer.ts';
import { addConvertCommand } from '../convert.ts';
import { addRepairCommand } from '../repair.ts';
import { addRunCommand } from '../run.ts';
import { addValidateCommand } from '../validate.ts';
import { Helper } from './helper.ts';
import { spread } from './spread.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const COMMANDS = {
  validate: addValidateCommand,
  convert: addConvertCommand,
  repair: addRepairCommand,
  run: addRunCommand,
};

/** Runs a command alone and with a helper, which must answer at least one piece, and expects the same from both. */
async function alike(...words) {
  const alone = await runCommand(COMMANDS[words[0]], ...words, '--threads', '1');
  const ask = vi.spyOn(Helper.prototype, 'ask');
  const helped = await runCommand(COMMANDS[words[0]], ...words, '--threads', '2');
  const answered = ask.mock.settledResults.filter(({ value }) => value).length;
  ask.mockRestore();
  expect(answered).toBeGreaterThan(0);
  expect(helped).toEqual(alone);
  return helped;
}

const padded = (ring) => pathRecord(5, [ring.replace('0 0, ', '0 0, '.repeat(400))]);
const [VALID, CROSSED, BACKWARDS] = ['0 0, 0 1, 1 1, 0 0', '0 0, 2 2, 2 0, 0 1, 0 0', '0 0, 1 1, 0 1, 0 0'].map(padded);
const RECORDS = Array.from({ length: 210 }, (_, i) => (i % 97 === 0 ? CROSSED : i % 66 === 0 ? BACKWARDS : VALID));
const SHAPEFILE = file('cut.shp', shapeFiles(RECORDS).shp.subarray(0, -9));
const long = 'x'.repeat(6000);
const table = (name, wktAt) =>
  file(
    name,
    `wkt,n,text\n${Array.from({ length: 250 }, (_, i) => `"${wktAt(i)}",${i < 200 ? i : 0.5},${long}${i}\n`).join('')}`,
  );

test('validate gives every problem and note in order', async () => {
  const { out, err, status } = await alike('validate', SHAPEFILE);
  expect(out.match(/^feature \d+|^209 features, 3 invalid/gm)).toEqual([
    'feature 0',
    'feature 97',
    'feature 194',
    '209 features, 3 invalid',
  ]);
  expect([err, status]).toEqual([expect.stringMatching(/cut off.*\n.*in 3 features \(66, 132 and 198\)/), 2]);
});

test('repair replaces the right features', async () => {
  const { out, err } = await alike('repair', SHAPEFILE, '--to', 'gml');
  expect(err.match(/^feature \d+/gm)).toEqual(['feature 0', 'feature 97', 'feature 194']);
  expect(out.match(/f\d+(?=\.g\.1")/g)).toEqual(['f0', 'f97', 'f194']);
});

test.each(['geojson', 'flatgeobuf', 'kml'])('convert writes the %s that the library does', async (format) => {
  const input = table(`${format}.csv`, (i) =>
    i % 60 === 9 ? `POINT (${i} x)` : `POINT ${i < 220 ? `(${i} 1)` : 'Z (1 2 3)'}`,
  );
  const output = join(folder, 'out');
  const { err } = await alike('convert', input, '--to', format, '-o', output);
  expect(err).toMatch(/^\w+: Row 11: .*\n.*5 features \(9, 69, 129, 189 and 249\)/);
  const [layer] = await readAll({ [`${format}.csv`]: readFileSync(input) });
  expect(readFileSync(output).equals((await writeLayer(layer, format)).bytes)).toBe(true);
});

test('the first error is told, with its feature', async () => {
  const input = table('far.csv', (i) => `POINT (1 ${i === 100 || i === 150 ? 91 : 2})`);
  const { out, err } = await alike('convert', input, '--to', 'wkt', '--from-crs', '4326', '--crs', '3857');
  expect([out, err]).toEqual(['', expect.stringMatching(/^Feature 100 cannot be in WGS 84/)]);
});

test('validate prints all that comes before an error', async () => {
  const feature = (coordinates) =>
    `{"type":"Feature","properties":{"a":"${long}"},"geometry":{"type":"LineString","coordinates":${coordinates}}}`;
  const features = Array.from({ length: 200 }, (_, i) => feature(i === 100 ? '[[0]]' : '[[0,0],[0,0]]'));
  const { out, err } = await alike(
    'validate',
    file('a.geojson', `{"type":"FeatureCollection","features":[${features.join(',\n')}]}`),
  );
  expect([out.match(/^feature /gm).length, err]).toEqual([100, expect.stringMatching(/a.geojson: Line 101, /)]);
});

test('run keeps the order of its results, and names the first feature that fails', async () => {
  const lines = (more) => Array.from({ length: 900 }, (_, i) => more[i] ?? `LINESTRING (0 0, ${i + 1} 0)`).join('\n');
  const { out } = await alike('run', 'length', lines({}));
  expect(out.trim().split('\n').map(Number)).toEqual(Array.from({ length: 900 }, (_, i) => i + 1));
  const far = 'LINESTRING (0 0, 1e12 0)';
  const { err } = await alike('run', 'densify 500', lines({ 400: far, 800: far }));
  expect(err).toMatch(/\nfeature 400: .*limit/);
});

test('pieces come back in order, and without an answer if they fail or their thread dies', async () => {
  const answerTo = await DOUBLING.start(undefined);
  const numbers = [1, -2, 3, 4, 5, 6, 7, 8];
  const pieces = numbers.map((number) => ({ input: () => number, answer: () => answerTo(number) }));
  const results = [];
  for await (const { piece, done } of spread(DOUBLING, 3, pieces, { threads: 2 }))
    results.push([piece.input(), done?.answer]);
  expect(results.map(([number]) => number)).toEqual(numbers);
  expect(results.slice(0, 4).map(([, answer]) => answer)).toEqual([
    { double: 2, threadId: expect.toSatisfy((id) => id > 0) },
    undefined,
    undefined,
    { double: 8, threadId: 0 },
  ]);
});
