import { expect, test } from 'vitest';
import { readOne, rowsOf, wktsOf } from '../../../testing/files.ts';

const LINE = 'LINESTRING (0 0, 1.5 1)';
const read = (text, options?) => readOne({ 'a.csv': text }, options);

test.each([
  ['commas', `id,wkt\n1,"${LINE}"\n`],
  ['semicolons', `id;shape\r\n1;${LINE}\r\n`],
  ['tabs', `outline\tid\r${LINE}\t1\r`],
  ['bars and spaces', `id | geom\n1 | ${LINE}`],
  ["Excel's separator line", `sep=;\nid;wkt\n1;${LINE}`],
  ['a title and blank rows', `Roads, 2024;\n;\n\nid;outline\n1;${LINE}\n;\n`],
  ['no quotation marks', `wkt,id\n${LINE},1`],
  ['hex WKB', `id,g\n1,\\x010200000002000000${'0'.repeat(32)}000000000000F83F000000000000F03F`],
  ['GeoJSON', 'id,g\n1,"{""type"":""LineString"",""coordinates"":[[0,0],[1.5,1]]}"'],
])('a table with %s is read', async (_, text) => {
  const layer = await read(text);
  expect([wktsOf(layer), rowsOf(layer), layer.notes]).toEqual([[LINE], [{ id: 1 }], []]);
});

test('a table without a header keeps its first row', async () => {
  const layer = await read(`a,POINT (1 2)\nb,POINT (3 4)`);
  expect(rowsOf(layer)).toEqual([{ field_1: 'a' }, { field_1: 'b' }]);
});

test.each([
  ['lat,lon\n47.5,11.25', 4326],
  ['Stations\nLatitude (°N);Longitude (°E)\n47,5;11,25', 4326],
  ['pickup_lat,pickup_lng,drop_lat\n"47,5","11,25",1', 4326],
  ['POINT_Y\tPOINT_X\n47.5\t11.25', undefined],
  ['Hochwert;Rechtswert\n47,500;11,250', undefined],
])('%j has a point', async (text, srid) => {
  const layer = await read(text);
  expect([wktsOf(layer), layer.srid]).toEqual([['POINT (11.25 47.5)'], srid]);
});

test('marks between thousands are understood', async () => {
  expect(wktsOf(await read('x;y\n512.345,5;5.400.000\n1.234;2'))).toEqual([
    'POINT (512345.5 5400000)',
    'POINT (1234 2)',
  ]);
  expect(wktsOf(await read('x,y\n"512,345.5","5,400,000"'))).toEqual(['POINT (512345.5 5400000)']);
});

test('columns can be chosen, by name or by number', async () => {
  expect(wktsOf(await read('a,b,c\n1,2,3', { geometryColumns: ['c', 'A'] }))).toEqual(['POINT (3 1)']);
  expect(wktsOf(await read('1,2\n3,4', { geometryColumns: ['2', '1'] }))).toEqual(['POINT (2 1)', 'POINT (4 3)']);
  await expect(read('a,b\n1,2')).rejects.toThrow('Name the geometry columns');
});

test('a column gets a type only where that changes no value', async () => {
  const layer = await read(
    'wkt;zip;n;ok;doubt;long\nPOINT (1 2);01234;1.5;TRUE;1,234;12345678901234567\nPOINT (1 2);12345;;false;2;1',
  );
  expect(rowsOf(layer)).toEqual([
    { zip: '01234', n: 1.5, ok: true, doubt: '1,234', long: '12345678901234567' },
    { zip: '12345', n: null, ok: false, doubt: '2', long: '1' },
  ]);
});

test('a cell that is cut short costs its geometry alone, and is reported', async () => {
  const layer = await read('id,wkt\n1,"POLYGON ((0 0, 1"\n2,\n3,POINT (1 2)');
  expect([wktsOf(layer), layer.incomplete]).toEqual([[null, null, 'POINT (1 2)'], true]);
  expect(layer.notes[0]).toMatch(/^Row 2: .*cut short/);
});

test('a file that ends inside quotation marks says so', async () => {
  const layer = await read(`id,wkt\n1,"${LINE}"\n2,"LINESTR`);
  expect([wktsOf(layer), layer.incomplete]).toEqual([[LINE], true]);
});

test('decimal commas among separating commas are refused', async () => {
  await expect(read('x,y\n11,25,47,5')).rejects.toThrow(/Row 2 has more cells.*decimal comma/);
});

test('rows are read across chunks, with line breaks in cells', async () => {
  const note = `${'é '.repeat(200)}\r\n"x"`;
  const layer = await read(`wkt,note\r\n${`POINT (1 2),"${note.replaceAll('"', '""')}"\r\n`.repeat(4000)}`);
  expect(layer.features).toHaveLength(4000);
  expect(new Set(rowsOf(layer).map((row) => row.note))).toEqual(new Set([note]));
});

test('a table is recognised under any name', async () => {
  expect(rowsOf(await readOne({ input: 'name,x,y\nwell,1,2\n' }))).toEqual([{ name: 'well', x: 1, y: 2 }]);
});

test('rows of units and totals are left out, and said to be', async () => {
  const layer = await read('```csv\nname,x,y\n,m,m\na,1.5,2\nb,3,4\nTotal,4.5,6\n```\n');
  expect(wktsOf(layer)).toEqual(['POINT (1.5 2)', 'POINT (3 4)']);
  expect(layer.notes).toEqual(
    expect.arrayContaining(['Row 3 holds units, and was left out.', 'Row 6 holds totals, and was left out.']),
  );
  expect((await read('name,x,y\na,1.5,2\nTotal,3,4')).features).toHaveLength(2);
});

test('a stray NUL does not make it a binary file', async () => {
  expect(rowsOf(await read('name,wkt\na\0b,POINT (1 2)'))).toEqual([{ name: 'a\0b' }]);
});

test.each(['"', ''])('a first row that is longer than what is sampled is read (quoted by %j)', async (quote) => {
  const layer = await read(`wkt,name\r\n${quote}LINESTRING (${Array(30_000).fill('1 2')})${quote},a\r\n`);
  expect([rowsOf(layer), layer.notes]).toEqual([[{ name: 'a' }], []]);
});
