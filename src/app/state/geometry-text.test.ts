import { expect, test } from 'vitest';
import { readText } from '../../formats/find/read-text.ts';
import { lineString } from '../../geometry/constructors.ts';
import { writeUnlessLarge } from './geometry-text.ts';

const line = (count) =>
  lineString(
    Array.from({ length: count }, (_, i) => [i / 3, Math.sqrt(i), -i]),
    { srid: 27700 },
  );

test.each(['wkt', 'geojson', 'wkb'])('the %s of a pane reads back bit for bit, with its SRID', (format) => {
  for (const g of [line(2), line(300)]) expect(readText(writeUnlessLarge(g, format).text).geometries).toEqual([g]);
});

test('long WKT has a vertex to a line', () => {
  expect(writeUnlessLarge(line(2), 'wkt').text).not.toContain('\n');
  expect(writeUnlessLarge(line(20), 'wkt').text).toMatch(/^ *1\.3333333333333333 2 -4,$/m);
});

test('of a large geometry only the start is written, until the whole is asked for', () => {
  const g = line(60_000);
  const { text, complete } = writeUnlessLarge(g, 'wkt');
  expect([text.slice(0, 32), complete]).toEqual(['SRID=27700;LINESTRING Z (0 0 -0,', false]);
  expect(readText(writeUnlessLarge(g, 'wkt', true).text).geometries[0].coordinates.values).toHaveLength(180_000);
});
