import { describe, expect, test } from 'vitest';
import { BYTES, JSON_TEXTS } from '../../../testing/paste/data.ts';
import { REFUSED } from '../../../testing/paste/refused.ts';
import { hex, LINE, POINT, POINT_JSON, TRIANGLE } from '../../../testing/paste/shapes.ts';
import { BOXES, CODE, MESSAGES, SQL, TABLES } from '../../../testing/paste/text.ts';
import { TextError } from '../errors.ts';
import { writeWkt } from '../wkt/write.ts';
import { findGeometries, readText } from './read-text.ts';

const KINDS = { SQL, TABLES, CODE, BOXES, MESSAGES, JSON_TEXTS, BYTES };
const ewkt = (text, options) => findGeometries(text, options).map((g) => writeWkt(g, { srid: true }));

describe.each(Object.entries(KINDS))('%s', (_, samples) => {
  test.each(samples)('%s', (_, text, ...found) => {
    expect(ewkt(text)).toEqual(found);
    expect(ewkt(`\uFEFF${text.replace(/\r?\n/g, '\r\n')}\r\n`)).toEqual(found);
  });
});

test.each(REFUSED)('refuses %s', (_, text, says) => {
  expect(() => findGeometries(text)).toThrow(TextError);
  expect(() => findGeometries(text)).toThrow(says);
});

describe('the place of an error', () => {
  test.each([
    ['through joined literals', 'read("POLYGON ((0 0, " +\n     "10 0,\\n 10 O))");', 2, 18],
    ['through escapes', 'x = "{\\"type\\": \\"Point\\", \\"coordinates\\": [1 2]}"', 1, 48],
    ['inside a string of JSON', '{\n "wkt": "POINT (1 x)"\n}', 2, 19],
    ['in the second of two', `${POINT_JSON}\n{"type":"LineString","coordinates":[1,2]}`, 2, 36],
    ['between members', '{\n "type": "Point"\n "coordinates": [1, 2]\n}', 3, 2],
  ])('%s', (_, text, line, column) => {
    expect(() => findGeometries(text)).toThrow(expect.objectContaining({ line, column }));
  });
});

describe('readText', () => {
  const GEOGRAPHY = '0xE6100000010C0000000000C047400000000000802640';

  test('says what it recognised', () => {
    expect(readText(`${GEOGRAPHY}\n${GEOGRAPHY}`).description).toBe('2 geometries, SQL Server binary, SRID 4326');
    expect(readText(`${POINT} ${POINT_JSON} ${hex(LINE)}`).description).toBe('3 geometries, WKT, GeoJSON and WKB');
  });

  test('lets the caller choose between geometry and geography', () => {
    expect(readText(GEOGRAPHY).sqlServer).toBe('geography');
    expect(ewkt(GEOGRAPHY)).toEqual([`SRID=4326;${POINT}`]);
    expect(ewkt(GEOGRAPHY, { sqlServer: 'geometry' })).toEqual(['SRID=4326;POINT (47.5 11.25)']);
  });

  test('reads a column as geometry if any of its rows cannot be geography', () => {
    const east = '0xE6100000010C0000000000C062400000000000802640';
    expect(ewkt(`${GEOGRAPHY}\n${east}`)).toEqual(['SRID=4326;POINT (47.5 11.25)', 'SRID=4326;POINT (150 11.25)']);
  });

  test('takes the type from a cast', () => {
    expect(ewkt(`SELECT CAST(${GEOGRAPHY} AS geometry)`)).toEqual(['SRID=4326;POINT (47.5 11.25)']);
  });

  test('tells plain text from text that only holds a geometry', () => {
    const texts = [`// was ${POINT}\n${LINE}`, POINT_JSON, hex(POINT), `'${POINT}'`, JSON.stringify(POINT_JSON)];
    expect(texts.map((text) => readText(text).plain)).toEqual(['wkt', 'geojson', 'wkb', undefined, undefined]);
  });

  test('keeps attributes, and features without geometry', () => {
    const rows = [
      { id: 1, wkt: POINT },
      { type: 'Feature', properties: { id: 2 }, geometry: null },
    ];
    const { layer, geometries } = readText(JSON.stringify(rows));
    expect(layer.features.map(({ properties }) => properties)).toEqual([{ id: 1 }, { id: 2 }]);
    expect(geometries).toHaveLength(1);
  });

  test('mentions what it leaves out', () => {
    expect(readText(`${TRIANGLE} and POLYGON((...))`).layer.notes).toEqual([
      expect.stringMatching(/Line 1, column 45/),
    ]);
    expect(readText(`${TRIANGLE} has bbox=2,1,9,7`).layer.notes).toEqual([expect.stringMatching(/bounding box/)]);
  });

  test('knows an error message from geometry', () => {
    for (const [name, text] of MESSAGES.filter((sample) => sample.length > 2 && sample[0] !== 'ST_IsValidDetail')) {
      expect(readText(text).isErrorMessage, name).toBe(true);
    }
    expect(readText(`${TRIANGLE}: Self-intersection[6 4]`).isErrorMessage).toBe(false);
  });

  test('refuses text without geometry', () => {
    expect(() => readText('hello')).toThrow(/no geometry was recognised/);
    expect(() => readText(' \n')).toThrow(/empty/);
  });
});
