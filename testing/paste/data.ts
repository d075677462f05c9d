import { writeSqlServer } from '../../src/formats/sqlserver/write.ts';
import { readWkt } from '../../src/formats/wkt/read.ts';
import {
  at,
  HOLED,
  hex,
  LINE,
  POINT,
  POINT_JSON,
  pieces,
  type Sample,
  TRIANGLE,
  TRIANGLE_JSON,
  wkb,
} from './shapes.ts';

const feature = (geometry: string): string => `{"type":"Feature","properties":{"a":1},"geometry":${geometry}}`;

export const JSON_TEXTS: Sample[] = [
  ['encoded twice', JSON.stringify(TRIANGLE_JSON), TRIANGLE],
  ['encoded three times', JSON.stringify(JSON.stringify(TRIANGLE_JSON)), TRIANGLE],
  ['indented, then encoded', JSON.stringify(JSON.stringify(JSON.parse(TRIANGLE_JSON), null, 2)), TRIANGLE],
  [
    'strings in a response',
    JSON.stringify({ rows: [{ g: POINT_JSON }, { g: LINE, srid: 3857 }, { g: hex(TRIANGLE) }] }),
    POINT,
    at(3857, LINE),
    TRIANGLE,
  ],
  [
    'a CSV cell',
    `id,geojson\n1,"${TRIANGLE_JSON.replaceAll('"', '""')}"\n2,"${POINT_JSON.replaceAll('"', '""')}"`,
    TRIANGLE,
    POINT,
  ],
  ['an HTML attribute', `<div data-g="${TRIANGLE_JSON.replaceAll('"', '&quot;')}">`, TRIANGLE],
  ['a URL', `?geojson=${encodeURIComponent(TRIANGLE_JSON)}`, TRIANGLE],
  ['SQL', `ST_SetSRID(ST_GeomFromGeoJSON('${TRIANGLE_JSON}'), 4326)`, at(4326, TRIANGLE)],
  [
    'Java',
    'String s = "{\\"type\\":\\"Polygon\\"," +\n  "\\"coordinates\\":[[[2,1],[9,1]," +\n "[5,7],[2,1]]]}";',
    TRIANGLE,
  ],
  [
    'JavaScript',
    "const g = turf.area({ type: 'Polygon', // a plot\n coordinates: [[[2,1],[9,1],[5,7],[2,1],],], });",
    TRIANGLE,
  ],
  [
    'GraphQL',
    'mutation { add(input: {name: "x", shape: {type: Polygon coordinates: [[[2,1],[9,1],[5,7],[2,1]]]}}) { id } }',
    TRIANGLE,
  ],
  ['GraphQL with commas', '{ shape: { type: Point, coordinates: [11.25, 47.5], crs: 4326 } }', at(4326, POINT)],
  [
    'a Python dict',
    "{'id': '0', 'type': 'Feature', 'properties': {'ok': True, 'n': None}, 'geometry': {'type': 'Point', 'coordinates': (11.25, 47.5)}}",
    POINT,
  ],
  [
    'a MongoDB document',
    `{ _id: ObjectId("507f1f77bcf86cd799439011"), at: ISODate("2026-01-01"), loc: ${POINT_JSON} }`,
    POINT,
  ],
  ['a printed object', `Request{at=2026-01-01T10:00, geom=${POINT_JSON}, retry=0}`, POINT],
  [
    'a named crs',
    '{"type":"Point","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25832"}},"coordinates":[11.25,47.5]}',
    at(25832, POINT),
  ],
  ['Python 2', "{u'type': u'Point', u'coordinates': [11.25, 47.5]}", POINT],
  ['an OrderedDict', "OrderedDict([('type', 'Point'), ('coordinates', (11.25, 47.5))])", POINT],
  ['a text sequence', `\x1e${feature(POINT_JSON)}\n\x1e${feature(TRIANGLE_JSON)}\n`, POINT, TRIANGLE],
  ['an array of features', `[${feature(POINT_JSON)}, ${feature('null')}, ${feature(TRIANGLE_JSON)}]`, POINT, TRIANGLE],
  ['features copied out of an array', `${feature(POINT_JSON)},\n${feature(TRIANGLE_JSON)},`, POINT, TRIANGLE],
  ['a member without its object', `"geometry": ${TRIANGLE_JSON},`, TRIANGLE],
  ['members without their braces', '"type": "MultiPoint",\n"coordinates": [[1,2],[3,4]]', 'MULTIPOINT ((1 2), (3 4))'],
  [
    'mixed with WKT',
    `${POINT}\n${TRIANGLE_JSON}\n${hex(LINE)}\n[[0,0],[1,1]]`,
    POINT,
    TRIANGLE,
    LINE,
    'LINESTRING (0 0, 1 1)',
  ],
  ['an Esri point', '{"x":11.25,"y":47.5,"spatialReference":{"wkid":102100,"latestWkid":3857}}', at(3857, POINT)],
  [
    'Esri paths with M',
    '{"hasM":true,"paths":[[[0,0,5],[1,1,6]],[[2,2,7],[3,3,null]]]}',
    'MULTILINESTRING M ((0 0 5, 1 1 6), (2 2 7, 3 3 NaN))',
  ],
  ['Esri points', '{"points":[[1,2],[3,4]],"spatialReference":{"wkid":4326}}', at(4326, 'MULTIPOINT ((1 2), (3 4))')],
  [
    'Esri rings in any order',
    '{"rings":[[[1,1],[2,1],[2,2],[1,1]],[[10,0],[10,5],[15,0],[10,0]],[[0,0],[0,5],[5,5],[5,0],[0,0]]]}',
    'MULTIPOLYGON (((10 0, 10 5, 15 0, 10 0)), ((0 0, 0 5, 5 5, 5 0, 0 0), (1 1, 2 1, 2 2, 1 1)))',
  ],
  [
    'an Esri feature set',
    '{"geometryType":"esriGeometryPolyline","spatialReference":{"wkid":2154},"features":[{"attributes":{"n":"POINT (0 0)"},"geometry":{"paths":[[[1.5,2],[4,6.25],[9,3]]]}},{"attributes":{}}]}',
    at(2154, LINE),
  ],
  ['a bare polygon', '[[[0,0],[20,0],[20,20],[0,20],[0,0]],[[5,5],[5,9],[9,9],[9,5],[5,5]]]', HOLED],
  ['a bare ring', '[(2.0, 1.0), (9.0, 1.0), (5.0, 7.0), (2.0, 1.0)]', TRIANGLE],
  ['a bare line', 'coords = [[1.5, 2], [4, 6.25], [9, 3]]', LINE],
  ['a bare MultiPolygon', '[[[[2,1],[9,1],[5,7],[2,1]]]]', 'MULTIPOLYGON (((2 1, 9 1, 5 7, 2 1)))'],
  ['a bare point', '[11.25, 47.5]', POINT],
  ['two vertices', '[[1, 2], [3, 4]]', 'LINESTRING (1 2, 3 4)'],
  ['NumPy', '[[1.5  2.  ]\n [4.   6.25]\n [9.   3.  ]]', LINE],
  ['a NumPy repr', 'array([[1.5 , 2.  ],\n       [4.  , 6.25],\n       [9.  , 3.  ]])', LINE],
  ["PostgreSQL's polygon", '((2,1),(9,1),(5,7),(2,1))', TRIANGLE],
  ['two columns', '1.5\t2\n4\t6.25\n9\t3\n', LINE],
  ['vertices as in WKT', '1.5 2, 4 6.25, 9 3', LINE],
  ['vertices as in KML', '1.5,2 4,6.25 9,3', LINE],
  ['a path of Google Maps', '[{lat: 2, lng: 1.5}, {lat: 6.25, lng: 4}, {lat: 3, lng: 9}]', LINE],
  ['JSON without geometry', '{"name": "Point of sale", "sizes": [1, 2], "zip": "10115, 10117"}'],
];

const python = (bytes: Buffer): string =>
  [...bytes]
    .map((b) =>
      b === 39 || b === 92
        ? `\\${String.fromCharCode(b)}`
        : b >= 32 && b < 127
          ? String.fromCharCode(b)
          : b === 10
            ? '\\n'
            : `\\x${b.toString(16).padStart(2, '0')}`,
    )
    .join('');
const octal = (bytes: Buffer): string =>
  [...bytes]
    .map((b) => (b >= 32 && b < 127 && b !== 92 ? String.fromCharCode(b) : `\\${b.toString(8).padStart(3, '0')}`))
    .join('');
const sqlServer = (wkt: string, type?: 'geography'): string =>
  `0x${Buffer.from(writeSqlServer(readWkt(wkt), { type })).toString('hex')}`;
const BOW_TIE = 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))';
const AWKWARD = 'POINT (11.5 112.15625)';
const MULTI = 'MULTIPOINT ((1 2), (3 4), (5 6))';

export const BYTES: Sample[] = [
  [
    'EWKB rows',
    ` id | geom\n----+-----\n 10 | ${hex(at(4326, POINT))}\n 11 | ${hex(at(4326, LINE))}\n(2 rows)`,
    at(4326, POINT),
    at(4326, LINE),
  ],
  ['one value a line', `${hex(POINT)}\n${hex(POINT)}\r\n${hex(LINE, 'big')}\n`, POINT, POINT, LINE],
  ['two wrapped values', [...pieces(hex(HOLED), 64), ...pieces(hex(LINE), 64)].join('\n'), HOLED, LINE],
  ['wrapped at an odd width', pieces(`0x${hex(HOLED)}`, 79).join('\r\n  '), HOLED],
  ['wrapped where parts start', `${hex(MULTI).slice(0, 18)}\n${pieces(hex(MULTI).slice(18), 42).join('\n')}`, MULTI],
  ['wrapped, then reflowed', `${pieces(hex(LINE), 36).join(' ')} 17`, LINE],
  ['wrapped with blank lines', pieces(hex(LINE), 32).join('\n\n'), LINE],
  ['wrapped in a mail', `> ${pieces(hex(HOLED), 70).join('\n> ')}`, HOLED],
  ['joined literals', `read(hexToBytes("${pieces(hex(HOLED), 60).join('" +\n   "')}"));`, HOLED],
  ["X''", `INSERT INTO t VALUES (1, X'${hex(LINE)}'), (2, x'${hex(POINT).toLowerCase()}');`, LINE, POINT],
  ['an escaped bytea', `E'\\\\x${hex(LINE)}'`, LINE],
  ['GeoAlchemy', `<WKBElement at 0x7f3a2c1b9d90; ${hex(at(4326, POINT)).toLowerCase()}>`, at(4326, POINT)],
  ['pairs', pieces(hex(LINE), 2).join(' '), LINE],
  ['BitConverter', pieces(hex(LINE), 2).join('-'), LINE],
  ['fields', '01 01000000 0000000000802640 0000000000C04740', POINT],
  ['a Buffer', `<Buffer ${pieces(hex(POINT).toLowerCase(), 2).join(' ')}>`, POINT],
  ['a Buffer as JSON', JSON.stringify({ geom: wkb(LINE) }), LINE],
  ['a big-endian point', hex(POINT, 'big'), POINT],
  ['a big-endian point at the origin', hex('POINT (0 0)', 'big'), 'POINT (0 0)'],
  ['a big-endian point with an SRID', hex(at(4326, POINT), 'big'), at(4326, POINT)],
  ['an empty collection', hex('GEOMETRYCOLLECTION EMPTY'), 'GEOMETRYCOLLECTION EMPTY'],
  ['base64 in a log', `payload=${wkb(LINE).toString('base64')} size=57`, LINE],
  [
    'base64 with padding',
    `${wkb(at(4326, POINT)).toString('base64')}\n${wkb(HOLED).toString('base64')}`,
    at(4326, POINT),
    HOLED,
  ],
  ['base64 for URLs', wkb('POINT (1 0.1)').toString('base64url'), 'POINT (1 0.1)'],
  ['base64 in lines', pieces(wkb(HOLED).toString('base64'), 76).join('\n'), HOLED],
  ['base64 from psql', ` ${pieces(wkb(HOLED).toString('base64'), 76).join('+\n ')}\n(1 row)`, HOLED],
  ['Python bytes', `[b'${python(wkb(AWKWARD))}', bytearray(b'${python(wkb(LINE))}')]`, AWKWARD, LINE],
  [
    'Python bytes side by side',
    `(b'${python(wkb(LINE).subarray(0, 20))}'\n b'${python(wkb(LINE).subarray(20))}')`,
    LINE,
  ],
  ['Python bytes printed twice', `"b'${python(wkb(AWKWARD)).replaceAll('\\', '\\\\')}'"`, AWKWARD],
  ['the older bytea output', ` ${octal(wkb(LINE))}\n(1 row)`, LINE],
  ['Java bytes', `[${[...new Int8Array(wkb(LINE))].join(', ')}]`, LINE],
  [
    'C# bytes',
    `new byte[] { ${pieces(hex(LINE), 2)
      .map((pair) => `0x${pair}`)
      .join(', ')} };`,
    LINE,
  ],
  ['Go bytes', `[${[...wkb(POINT)].join(' ')}]`, POINT],
  ['a Uint8Array', `Uint8Array(21) [\n  ${[...wkb(POINT)].join(',\n  ')}\n]`, POINT],
  ['MySQL with SRID 0', `0x00000000${hex(POINT)}\n0x00000000${hex(HOLED)}`, POINT, HOLED],
  [
    'MySQL in a grid',
    `| 0xE6100000${hex(POINT)} |\n| 0xE6100000${hex('MULTIPOINT ((1 2))')} |`,
    at(4326, POINT),
    at(4326, 'MULTIPOINT ((1 2))'),
  ],
  ['MySQL as Python bytes', `b'${python(Buffer.from(`E6100000${hex(POINT)}`, 'hex'))}'`, at(4326, POINT)],
  ['GeoPackage without an envelope', `X'47500001E6100000${hex(POINT)}'`, at(4326, POINT)],
  ['GeoPackage in big-endian', `4750000000000F11${hex(LINE, 'big')}`, at(3857, LINE)],
  ['GeoPackage as base64', Buffer.from(`47500001E6100000${hex(POINT)}`, 'hex').toString('base64'), at(4326, POINT)],
  [
    'SQL Server rows',
    `id\tshape\n1\t${sqlServer(POINT)}\n2\t${sqlServer('LINESTRING (1 2, 3 4)')}\n3\tNULL`,
    POINT,
    'LINESTRING (1 2, 3 4)',
  ],
  ['invalid SQL Server geometry', sqlServer(BOW_TIE), BOW_TIE],
  ['empty SQL Server geometry', sqlServer('MULTIPOINT EMPTY'), 'MULTIPOINT EMPTY'],
  ['SQL Server geography', sqlServer(HOLED, 'geography'), at(4326, HOLED)],
  [
    'identifiers',
    'commit 0103a7c9e2b1d4f6a8c0e2b4d6f8a0c2e4b6d8f0 id 550e8400-e29b-41d4-a716-446655440000 AQuickBrownFoxJumps',
  ],
];
