import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, test } from 'vitest';
import { runCommand } from '../../testing/command.ts';
import { exampleCommand, flagOf } from '../operations/reference.ts';
import { listOperations } from '../operations/registry.ts';
import { addRepairCommand } from './repair.ts';
import { addRunCommand } from './run.ts';
import { addTestCommand } from './test.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const run = (...words) => runCommand(addRunCommand, 'run', ...words);
const BOW_TIE = 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))';
const feature = (name, ring) => ({
  type: 'Feature',
  properties: { name },
  geometry: ring && { type: 'Polygon', coordinates: [ring] },
});
const FEATURES = [
  feature('sound', [
    [0, 0],
    [4, 0],
    [0, 4],
    [0, 0],
  ]),
  feature('none', null),
  feature('tied', [
    [0, 0],
    [2, 2],
    [2, 0],
    [0, 2],
    [0, 0],
  ]),
];
const parcels = file('parcels.geojson', JSON.stringify({ type: 'FeatureCollection', features: FEATURES }));

test.each([
  [['buffer', 'POINT (0 0)', '--distance', '2', '--quadrant-segments=1'], 'POLYGON ((2 0, 0 2, -2 0, 0 -2, 2 0))'],
  [['translate', 'POINT (0 0)', '-1', '-2e1'], 'POINT (-1 -20)'],
  [['translate', '--dy', '-3', 'POINT (0 0)'], 'POINT (0 -3)'],
  [['lineInterpolatePoint', '--normalized', 'LINESTRING (0 0, 8 0)', '0.25'], 'POINT (2 0)'],
  [['distance', 'POINT (0 0)', '{"type":"Point","coordinates":[3,4]}'], '5'],
  [['relate', 'POINT (0 0)', 'POINT (0 0)'], '0FFFFFFF2'],
  [['grid', '1', '1', '--kind', 'points'], 'MULTIPOINT ((50 50))'],
])('run %j', async (words, expected) => {
  expect(await run(...words)).toMatchObject({ out: `${expected}\n`, status: 0 });
});

test.each([
  [['union', 'POINT (0 0)'], /needs geometry B/],
  [['buffer', 'POINT (0 0)', '--radius', '2'], /no parameter "radius"/],
  [['buffer', 'POINT (0 0)', '--distance'], /--distance needs a value/],
  [['buffer', 'POINT (0 0)', '2', '--distance', '3'], /given twice/],
  [['centroid', 'POINT (0 0)', 'POINT (1 1)'], /takes no more arguments/],
  [['union', 'SRID=4326;POINT (0 0)', 'SRID=3857;POINT (1 1)'], /different SRIDs/],
])('run %j is refused', async (words, reason) => {
  expect(await run(...words)).toEqual({ out: '', err: expect.stringMatching(reason), status: 2 });
});

test('the command of every example runs, and no parameter is hidden by an option of the command', async () => {
  const program = new Command();
  addRunCommand(program);
  const taken = program.commands[0].options.map(({ long }) => long);
  for (const description of listOperations()) {
    const words = exampleCommand(description)
      .match(/'[^']*'|\S+/g)
      .map((word) => word.replaceAll("'", ''));
    expect(await run(...words.slice(2))).toMatchObject({ out: expect.stringMatching(/\w/), status: 0 });
    for (const { name } of description.parameters) expect(taken).not.toContain(flagOf(name));
  }
  expect((await run('buffer', '--help')).out).toMatch(/--mitre-limit .*\(default: 5\)/);
});

test('run says when its input is invalid or in degrees, and repairs on request', async () => {
  expect(await run('area', BOW_TIE)).toMatchObject({
    out: '0\n',
    err: expect.stringMatching(/A is invalid.*--repair/),
  });
  expect((await run('area', BOW_TIE, '--repair')).out).toBe('2\n');
  expect((await run('makeValid', BOW_TIE)).err).toBe('');
  expect((await run('length', 'SRID=4326;LINESTRING (0 0, 1 0)')).err).toMatch(/run geodesicLength/);
});

test('run goes through a layer feature by feature, keeping its rows and attributes', async () => {
  expect((await run('area', parcels, '--repair')).out).toBe('8\n\n2\n');
  expect((await run('convexHull', parcels, '--whole')).out).toBe('POLYGON ((0 0, 0 4, 4 0, 0 0))\n');
  const { features } = JSON.parse((await run('isValid', parcels, '--to', 'geojson')).out);
  expect(features.map(({ properties }) => Object.values(properties))).toEqual([
    ['sound', true],
    ['none', null],
    ['tied', false],
  ]);
});

test('repair changes only the invalid features, and reports them', async () => {
  const report = join(folder, 'report.json');
  const { out, err, status } = await runCommand(addRepairCommand, 'repair', parcels, '--report', report);
  const { features } = JSON.parse(out);
  expect(features.slice(0, 2)).toEqual(FEATURES.slice(0, 2));
  expect(features[2]).toMatchObject({ properties: { name: 'tied' }, geometry: { type: 'MultiPolygon' } });
  expect(err).toContain(
    'feature 2 (self-intersection): Polygon to MultiPolygon, area 0 to 2, parts 1 to 2, vertices 5 to 8',
  );
  expect(JSON.parse(readFileSync(report, 'utf8')).repairs).toMatchObject([{ feature: 2, after: { area: 2 } }]);
  expect(status).toBe(0);
});

test('test searches folders, shows both sides of a failure, and fails when nothing ran', async () => {
  const cases = (op, expected) =>
    `<run><case><a>LINESTRING (0 0, 3 4)</a>\n<test><op name="${op}" arg1="A">${expected}</op></test></case></run>`;
  const runTests = (...paths) => runCommand(addTestCommand, 'test', ...paths);
  const good = file('cases/deep/good.xml', cases('length', 5));
  file('cases/bad.xml', cases('centroid', 'POINT (1 2)'));
  file('cases/notes.txt', 'not a case');
  expect(await runTests(good)).toEqual({ out: '1 passed, 0 failed\n', err: '', status: 0 });
  expect(await runTests(join(folder, 'cases'))).toMatchObject({
    out: expect.stringMatching(
      /bad.xml:2 .*expected: POINT \(1 2\)\s+actual: +POINT \(1.5 2\)\n1 passed, 1 failed\n$/s,
    ),
    status: 1,
  });
  expect(await runTests(file('unknown.xml', cases('inflate', '')))).toMatchObject({ status: 1 });
  expect(await runTests(file('none.xml', '<run/>'))).toMatchObject({ out: '0 passed, 0 failed\n', status: 1 });
  expect(await runTests(file('broken.xml', '<run>'), good)).toMatchObject({ out: '1 passed, 0 failed\n', status: 2 });
});
