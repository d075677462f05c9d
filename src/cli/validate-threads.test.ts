import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { pathRecord, shapeFiles } from '../../testing/shapefile-bytes.ts';
import { openInput } from './input.ts';
import { verdictsOf } from './validate-threads.ts';

const folder = mkdtempSync(join(tmpdir(), 'topobench-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a file that is read in blocks gives every verdict in order, and its notes', async () => {
  const padded = (ring) => pathRecord(5, [ring.replace('0 0, ', '0 0, '.repeat(3100))]);
  const [valid, crossed, backwards] = ['0 0, 0 1, 1 1, 0 0', '0 0, 2 2, 2 0, 0 1, 0 0', '0 0, 1 1, 0 1, 0 0'].map(
    padded,
  );
  const records = Array.from({ length: 700 }, (_, i) => (i % 97 === 0 ? crossed : i % 333 === 0 ? backwards : valid));
  const path = join(folder, 'large.shp');
  writeFileSync(path, shapeFiles(records).shp);
  const [stream] = await openInput(path);
  const kinds = Array.from(verdictsOf(stream, {}, path), ({ problems }) => problems[0]?.kind);
  expect(kinds).toEqual(records.map((record) => (record === crossed ? 'self-intersection' : undefined)));
  expect(stream.log.notes.at(-1)).toContain('in 2 features (333 and 666)');
});
