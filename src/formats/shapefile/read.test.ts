import { describe, expect, test } from 'vitest';
import { encodeAs, readOne, rowsOf, utf8, wktsOf } from '../../../testing/files.ts';
import { dbfFile, doubles, ints, pathRecord, pointRecord, shapeFiles } from '../../../testing/shapefile-bytes.ts';
import { area } from '../../algorithms/measure/area.ts';
import { isValid } from '../../algorithms/validity/validate.ts';
import { decoderFor } from '../encoding/decoder.ts';

const shell = (at, size) =>
  `${at} ${at}, ${at} ${at + size}, ${at + size} ${at + size}, ${at + size} ${at}, ${at} ${at}`;
const hole = (at, size) => shell(at, size).split(', ').reverse().join(', ');
const multi = (...polygons) =>
  `MULTIPOLYGON (${polygons.map((rings) => `(${rings.map((ring) => `(${ring})`).join(', ')})`).join(', ')})`;
const readShapes = (records, options?) => readOne({ 'a.shp': shapeFiles(records).shp }, options);
const readRings = async (rings, options?) => wktsOf(await readShapes([pathRecord(5, rings)], options))[0];

const POINTS = ['POINT (1 1)', 'POINT (2 2)', 'POINT (3 3)'];
const points = () => shapeFiles([pointRecord(1, 1), pointRecord(2, 2), pointRecord(3, 3)]);
const numbers = (options?) => dbfFile([['n', 'N', 4]], [['1'], ['2'], ['3']], options);

describe('shapes', () => {
  test('lines are Multi types, and a null shape is a feature without geometry', async () => {
    expect(wktsOf(await readShapes([pathRecord(3, ['0 0, 1 1']), ints(0)]))).toEqual([
      'MULTILINESTRING ((0 0, 1 1))',
      null,
    ]);
  });

  test('a Z type has M only where there are measures', async () => {
    const line = (...m) => pathRecord(13, ['0 0, 1 1'], doubles(0, 0, 5, 6, ...m));
    expect(wktsOf(await readShapes([line(), line(0, 0, -1e39, -1e39), line(0, 0, 7, -1e39)]))).toEqual([
      'MULTILINESTRING Z ((0 0 5, 1 1 6))',
      'MULTILINESTRING Z ((0 0 5, 1 1 6))',
      'MULTILINESTRING ZM ((0 0 5 7, 1 1 6 NaN))',
    ]);
  });

  test('a MultiPatch gives its triangles', async () => {
    const strip = Buffer.concat([
      ints(31),
      doubles(0, 0, 0, 0),
      ints(1, 4, 0, 0),
      doubles(0, 0, 0, 1, 1, 0, 1, 1, 0, 0, 5, 6, 7, 8),
    ]);
    expect(wktsOf(await readShapes([strip]))).toEqual([
      'MULTIPOLYGON Z (((0 0 5, 0 1 6, 1 0 7, 0 0 5)), ((0 1 6, 1 0 7, 1 1 8, 0 1 6)))',
    ]);
  });
});

describe('rings', () => {
  test('each hole goes to the shell that holds it, in any order, islands in holes included', async () => {
    const rings = [hole(4, 2), shell(3, 4), hole(21, 1), hole(1, 8), shell(0, 10), shell(20, 5)];
    expect(await readRings(rings)).toBe(
      multi([shell(3, 4), hole(4, 2)], [shell(0, 10), hole(1, 8)], [shell(20, 5), hole(21, 1)]),
    );
  });

  test('a hole in the envelope of a smaller shell goes to the one that really holds it', async () => {
    const [corner, inner] = ['0 0, 0 10, 1 10, 1 1, 10 1, 10 0, 0 0', shell(2, 20)];
    expect(await readRings([corner, inner, hole(3, 2)])).toBe(multi([corner], [inner, hole(3, 2)]));
  });

  test('a hole whose vertices all touch its shell is placed by its edges', async () => {
    const touching = '5 0, 10 5, 0 5, 5 0';
    expect(await readRings([shell(20, 1), shell(0, 10), touching])).toBe(
      multi([shell(20, 1)], [shell(0, 10), touching]),
    );
  });

  test('holes find their shells among many', async () => {
    const places = Array.from({ length: 40 }, (_, i) => 10 * i);
    const rings = [...places.map((at) => shell(at, 5)), ...places.toReversed().map((at) => hole(at + 1, 1))];
    expect(await readRings(rings)).toBe(multi(...places.map((at) => [shell(at, 5), hole(at + 1, 1)])));
  });
});

describe('bad shapes', () => {
  const open = '0 0, 0 1, 1 1';
  const records = [pathRecord(5, [shell(0, 1)]), pathRecord(5, [open]), pathRecord(5, [hole(0, 10), shell(2, 2)])];

  test('are kept as they are by default', async () => {
    const layer = await readShapes(records);
    expect(wktsOf(layer).slice(1)).toEqual([multi([open]), multi([shell(2, 2), hole(0, 10)])]);
    expect(layer.notes).toContain('A ring runs anticlockwise, as a hole should, but lies in no shell, in feature 2.');
  });

  test('can fail the reading', async () => {
    await expect(readShapes(records, { badShapes: 'fail' })).rejects.toThrow(/Feature 1 has a bad shape.*closed/);
  });

  test('can be skipped, with their rows', async () => {
    const layer = await readOne(
      { 'a.shp': shapeFiles(records.toReversed()).shp, 'a.dbf': numbers() },
      { badShapes: 'skip' },
    );
    expect(rowsOf(layer)).toEqual([{ n: 3 }]);
    expect(layer.notes).toContain('Skipped the bad shape and attributes of 2 features (0 and 1).');
  });

  test('can have their rings closed and turned', async () => {
    const layer = await readShapes(records, { badShapes: 'quick-fix' });
    expect(wktsOf(layer).slice(1)).toEqual([multi([`${open}, 0 0`]), multi([shell(0, 10), hole(2, 2)])]);
    expect(layer.notes.slice(1)).toEqual([
      'Closed the open rings of feature 1.',
      'Corrected the direction of rings in feature 2.',
    ]);
  });
});

test('the full fix reassembles rings by containment, and then repairs', async () => {
  const records = [
    pathRecord(5, [shell(2, 2), shell(0, 10)]),
    pathRecord(5, ['0 0, 2 2, 2 0, 0 2']),
    pathRecord(5, [shell(0, 10), hole(8, 4)]),
  ];
  const layer = await readShapes(records, { badShapes: 'full-fix' });
  expect(wktsOf(layer)[0]).toBe(multi([shell(0, 10), hole(2, 2)]));
  expect(layer.features.map(({ geometry }) => [geometry.type, isValid(geometry), area(geometry)])).toEqual([
    ['MultiPolygon', true, 96],
    ['MultiPolygon', true, 2],
    ['MultiPolygon', true, 96],
  ]);
  expect(layer.notes).toContain('Repaired 2 features (1 and 2).');
});

describe('damage', () => {
  test.each([0, 5, 14, 4000, 0x7fffffff])(
    'a record whose length is given as %i is read all the same',
    async (words) => {
      const { shp } = points();
      shp.writeInt32BE(words, 100 + 28 + 4);
      const layer = await readOne({ 'a.shp': shp, 'a.dbf': numbers() });
      expect(wktsOf(layer)).toEqual(POINTS);
      expect(layer.notes).toEqual(['Read past a wrong record length in feature 1.']);
    },
  );

  test.each([0, 60, 5000])('a file whose length is given as %i is read to its end', async (words) => {
    const { shp, shx } = points();
    shp.writeInt32BE(words, 24);
    const layer = await readOne({ 'a.shp': shp, 'a.shx': shx, 'a.dbf': numbers() });
    expect([wktsOf(layer), layer.incomplete]).toEqual([POINTS, undefined]);
  });

  test.each([
    [1, true],
    [10, false],
    [25, false],
    [28, true],
    [28, false],
  ])('a file less its last %i bytes gives the features before them (index: %s)', async (lost, hasIndex) => {
    const { shp, shx } = points();
    const layer = await readOne({
      'a.shp': shp.subarray(0, -lost),
      'a.dbf': numbers(),
      ...(hasIndex && { 'a.shx': shx }),
    });
    expect([wktsOf(layer), layer.incomplete]).toEqual([POINTS.slice(0, 2), true]);
    expect(layer.notes[0]).toMatch(/cut off: reading stopped at byte 156, after 2/);
  });

  test('a count that the record cannot hold costs that shape alone', async () => {
    const line = pathRecord(3, ['0 0, 1 1']);
    const huge = Buffer.from(line);
    huge.writeInt32LE(0x7fffffff, 40);
    const layer = await readShapes([huge, line]);
    expect([wktsOf(layer), layer.incomplete]).toEqual([[null, 'MULTILINESTRING ((0 0, 1 1))'], true]);
  });

  test('the index leads past a record that was replaced by one at the end', async () => {
    const { shp, shx } = points();
    shx.writeInt32BE(shp.length / 2, 100);
    const moved = Buffer.concat([shp, shapeFiles([pointRecord(9, 9)]).shp.subarray(100)]);
    expect(wktsOf(await readOne({ 'a.shp': moved, 'a.shx': shx, 'a.dbf': numbers() }))).toEqual([
      'POINT (9 9)',
      ...POINTS.slice(1),
    ]);
  });

  test('an index that is cut off is not used', async () => {
    const { shp, shx } = points();
    expect(wktsOf(await readOne({ 'a.shp': shp, 'a.shx': shx.subarray(0, 112) }))).toEqual(POINTS);
  });

  test('a table that is cut off leaves the later features without values', async () => {
    const layer = await readOne({ 'a.shp': points().shp, 'a.dbf': numbers().subarray(0, -3) });
    expect([rowsOf(layer), layer.incomplete]).toEqual([[{ n: 1 }, { n: 2 }, { n: null }], true]);
  });

  test.each([
    [4, 0],
    [4, 999],
    [8, 70],
    [8, 0],
    [10, 9],
    [10, 0],
  ])('a table with byte %i of its header set to %i is read by its size', async (at, value) => {
    const dbf = numbers();
    dbf.writeUint16LE(value, at);
    expect(rowsOf(await readOne({ 'a.shp': points().shp, 'a.dbf': dbf }))).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
  });
});

describe('attributes', () => {
  const { shp } = shapeFiles([pointRecord(1, 1)]);

  test('deleted rows are left out with their shapes', async () => {
    const layer = await readOne({ 'a.shp': points().shp, 'a.dbf': numbers({ deleted: [1] }) });
    expect([wktsOf(layer), rowsOf(layer)]).toEqual([
      [POINTS[0], POINTS[2]],
      [{ n: 1 }, { n: 3 }],
    ]);
    expect(layer.notes).toEqual(['Left out, as marked deleted in the .dbf: row 1.']);
  });

  test.each([
    ['N', '  -1.50', -1.5],
    ['N', '1,5', 1.5],
    ['N', '9007199254740993', '9007199254740993'],
    ['N', '****', null],
    ['F', '1.5e+003', 1500],
    ['L', 'y', true],
    ['L', '?', null],
    ['D', '20240229', '2024-02-29'],
    ['D', '00000000', null],
    ['C', 'a b\0junk', 'a b'],
    ['C', '', null],
  ])('a cell of type %s that holds %j is %j', async (letter, cell, value) => {
    expect(rowsOf(await readOne({ 'a.shp': shp, 'a.dbf': dbfFile([['v', letter, 18]], [[cell]]) }))).toEqual([
      { v: value },
    ]);
  });

  test('no field is lost to its name', async () => {
    const dbf = dbfFile(
      [
        ['a', 'C', 1],
        ['a', 'C', 1],
        ['__proto__', 'C', 1],
      ],
      [['x', 'y', 'z']],
    );
    expect(JSON.stringify(rowsOf(await readOne({ 'a.shp': shp, 'a.dbf': dbf })))).toBe(
      '[{"a":"x","a_2":"y","__proto__":"z"}]',
    );
  });

  const cyrillic = decoderFor('windows-1251');
  const table = (languageByte, encode = (text) => encodeAs(text, cyrillic)) =>
    dbfFile([[encode('Город'), 'C', 20]], [[encode('Москва')]], { languageByte });
  test.each([
    ['chosen', { 'a.dbf': table(0x4d), 'a.cpg': 'UTF-8' }, { encoding: 'cp1251' }],
    ['declared', { 'a.dbf': table(0x4d), 'a.CPG': 'ANSI 1251\r\n' }, {}],
    ['declared', { 'a.dbf': table(0x4d), 'a.cst': 'windows-1251' }, {}],
    ['language byte', { 'a.dbf': table(0xc9) }, {}],
    ['detected', { 'a.dbf': table(0) }, {}],
  ])('the %s encoding applies to names and values', async (source, files, options) => {
    const layer = await readOne({ 'a.shp': shp, ...files }, options);
    expect([layer.encoding, rowsOf(layer)]).toEqual([{ name: 'windows-1251', source }, [{ Город: 'Москва' }]]);
  });

  test('the language byte for "any ANSI page" does not spoil UTF-8', async () => {
    expect(rowsOf(await readOne({ 'a.shp': shp, 'a.dbf': table(0x57, utf8) }))).toEqual([{ Город: 'Москва' }]);
  });
});
