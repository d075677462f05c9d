import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runCommand } from '../../testing/command.ts';
import { box } from '../../testing/layers.ts';
import { addCoverageCommand } from './coverage.ts';
import { addFilterCommand } from './filter.ts';
import { addJoinCommand } from './join.ts';
import { addSchemaCommand } from './schema.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const homes = file('homes.csv', 'name,price,lon,lat\nmill,90,0.002,0\nbarn,250,0.001,0\ninn,100,1.5,0.5\n');
const zones = file('zones.csv', `zone,kind,wkt\nwest,a,"${box(0, 0, 1, 1)}"\neast,a,"${box(0.5, 0, 2, 1)}"\n`);
const values = ({ out }, name) => JSON.parse(out).features.map(({ properties }) => properties[name]);
const filter = (...words) => runCommand(addFilterCommand, 'filter', homes, ...words);

it('filter combines conditions, takes a file as the geometry, and sorts by metres', async () => {
  expect(values(await filter('--intersects', zones, '--where', 'price <= 100'), 'name')).toEqual(['mill', 'inn']);
  expect(values(await filter('--not-within', zones), 'name')).toEqual(['mill', 'barn']);
  expect(values(await filter('--from', 'POINT (0 0)', '--distance', '> 150', '--metres'), 'name')).toEqual([
    'mill',
    'inn',
  ]);
  const near = await filter('--from', 'POINT (0 0)', '--near', '500');
  expect(values(near, 'distance_m')).toEqual([expect.closeTo(111.32, 2), expect.closeTo(222.64, 2)]);
  expect(near.err).toContain('2 of 3 features kept');
});

it.each([
  [[], 'at least one condition'],
  [['--near', '5'], '--from goes together'],
  [['--where', 'price > 1', '--buffer', '5'], '--buffer needs a relation'],
])('filter refuses %j', async (words, message) => {
  expect(await filter(...words)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(message) });
});

it('join tags and counts', async () => {
  expect(values(await runCommand(addJoinCommand, 'join', homes, zones, '--fields', 'zone'), 'zone')).toEqual([
    'west',
    'west',
    'east',
  ]);
  expect(values(await runCommand(addJoinCommand, 'join', homes, zones, '--count'), 'count')).toEqual([2, 1]);
});

it('coverage checks, and dissolves', async () => {
  expect(await runCommand(addCoverageCommand, 'coverage', 'check', zones)).toMatchObject({
    status: 1,
    out: 'overlap: Features 0 and 1 overlap in an area of 0.5.\n',
  });
  expect(values(await runCommand(addCoverageCommand, 'coverage', 'dissolve', zones, '--by', 'kind'), 'count')).toEqual([
    2,
  ]);
});

it('schema adds flags to a file of rules, and checks a document with its bbox', async () => {
  const rules = file('rules.json', '\uFEFF{"types": ["Polygon"],\r\n"bbox": true}');
  const schema = (...words) => runCommand(addSchemaCommand, 'schema', rules, ...words);
  const { examples, $defs } = JSON.parse((await schema('--rings', '..1', '--example', box(0, 0, 1, 2))).out);
  expect([examples[0].bbox, $defs.Polygon.properties.coordinates.maxItems]).toEqual([[0, 0, 1, 2], 1]);
  expect(await schema('--check', file('good.geojson', JSON.stringify(examples[0])))).toMatchObject({
    status: 0,
    out: '',
  });
  const bad = await schema('--check', file('bad.json', JSON.stringify({ ...examples[0], bbox: undefined })), '--json');
  expect([bad.status, JSON.parse(bad.out).findings[0].kind]).toEqual([1, 'bbox']);
});

it('schema says when it had to guess the encoding of the rules', async () => {
  const rules = file('latin.json', Buffer.from('{"properties": [{"name": "Größe"}]}', 'latin1'));
  const { out, err } = await runCommand(addSchemaCommand, 'schema', rules);
  expect([out.includes('Größe'), err]).toEqual([true, expect.stringContaining('seems to be windows-1252')]);
});
