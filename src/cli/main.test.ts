// The command line as a user runs it. Each run starts Node, so there are few.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { dbfFile, pointRecord, shapeFiles } from '../../testing/shapefile-bytes.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start(words, input = '') {
  const child = spawn(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...words]);
  child.stdin.on('error', () => {}).end(input);
  return child;
}

async function topobench(words, input?) {
  const child = start(words, input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}

test.concurrent('validate gives counts and problems as JSON, and status 1', async () => {
  const { stdout, stderr, status } = await topobench([
    'validate',
    '--json',
    'POINT (1 2)\nPOLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))',
  ]);
  const problem = { feature: 1, kind: 'self-intersection', at: [1, 1], message: expect.stringContaining('cross') };
  expect(JSON.parse(stdout)).toMatchObject({ features: 2, invalid: 1, problems: [problem] });
  expect([stderr, status]).toEqual(['', 1]);
});

test.concurrent('validate lists advice apart from problems, and it leaves the status alone', async () => {
  const input = 'POINT (1 2)\nLINESTRING (0 0, 1 1, 1 1)\nPOLYGON ((0 0, 0 1, 1 0, 0 0))';
  const [json, lines] = await Promise.all(
    [['--json'], []].map((more) => topobench(['validate', '-', '--advice', ...more], input)),
  );
  const advice = [
    { feature: 1, kind: 'repeated-vertex', at: [1, 1] },
    { feature: 2, kind: 'ring-direction', at: [0, 0] },
  ];
  expect(JSON.parse(json.stdout)).toMatchObject({ features: 3, invalid: 0, problems: [], advice });
  expect(lines.stdout).toMatch(
    /^feature 1: advice: repeated-vertex: .*\n.*\n3 features, no problems, 2 items of advice\n$/,
  );
  expect([json.status, lines.status]).toEqual([0, 0]);
});

test.concurrent('unreadable input gives its place and status 2, and leaves the output file alone', async () => {
  const output = join(folder, 'kept.wkt');
  writeFileSync(output, 'as it was');
  const { stdout, stderr, status } = await topobench(['convert', '-', '-o', output], 'POINT (1 O)');
  expect([stdout, status, readFileSync(output, 'utf8')]).toEqual(['', 2, 'as it was']);
  expect(stderr).toBe('topobench: standard input: Line 1, column 10: expected a number but found the letter O.\n');
});

test.concurrent('wrong usage gives status 2', async () => {
  expect(await topobench(['convert', '-', '--to', 'dxf'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The formats are wkt,'),
  });
});

test.concurrent('convert finds the parts of a shapefile, and writes what comes before a cut, with status 2', async () => {
  writeFileSync(join(folder, 'wells.SHP'), shapeFiles([pointRecord(1, 2), pointRecord(3, 4)]).shp.subarray(0, -3));
  writeFileSync(join(folder, 'Wells.dbf'), dbfFile([['n', 'N', 1]], [['7'], ['8']]));
  const { stdout, stderr, status } = await topobench(['convert', join(folder, 'wells.SHP'), '--to', 'geojson']);
  expect(JSON.parse(stdout)).toEqual({
    type: 'FeatureCollection',
    features: [{ type: 'Feature', properties: { n: 7 }, geometry: { type: 'Point', coordinates: [1, 2] } }],
  });
  expect([stderr, status]).toEqual(['wells: The .shp is cut off: reading stopped at byte 128, after 1 feature.\n', 2]);
});

test.concurrent('convert swaps, reprojects and writes a loose shapefile, saying what is lost', async () => {
  const words = [
    'convert',
    '-',
    '--swap-xy',
    '--from-crs',
    '4326',
    '--crs',
    'EPSG:32633',
    '-o',
    join(folder, 'out.shp'),
  ];
  const { stderr, status } = await topobench(words, 'a_very_long_name,wkt\n1,POINT (45 15)\n');
  expect([stderr, status]).toEqual([expect.stringContaining('a_very_long_name → a_very_lon'), 0]);
  expect(readdirSync(folder).filter((name) => name.includes('out'))).toEqual([
    'out.cpg',
    'out.dbf',
    'out.prj',
    'out.shp',
    'out.shx',
  ]);
  expect(readFileSync(join(folder, 'out.shp')).readDoubleLE(112)).toBeCloseTo(500000, 3);
});

test.concurrent('a closed pipe is not an error', async () => {
  const child = start(['convert', '-', '--to', 'wkb'], `LINESTRING (${Array(100_000).fill('1 2')})`);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
