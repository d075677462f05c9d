import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGeometry } from '../../../testing/any-geometry.ts';
import { withSrid } from '../../geometry/constructors.ts';
import { readWkt } from '../wkt/read.ts';
import { writeWkt } from '../wkt/write.ts';
import { readWkb } from './read.ts';
import { writeWkb, writeWkbHex } from './write.ts';

const [ONE, TWO, THREE, FOUR] = ['000000000000F03F', '0000000000000040', '0000000000000840', '0000000000001040'];

test.each([
  ['POINT (1 2)', {}, `0101000000${ONE}${TWO}`],
  ['POINT (1 2)', { byteOrder: 'big' }, '00000000013FF00000000000004000000000000000'],
  ['POINT Z (1 2 3)', {}, `01E9030000${ONE}${TWO}${THREE}`],
  ['POINT M (1 2 3)', { flavor: 'extended' }, `0101000040${ONE}${TWO}${THREE}`],
  ['POINT EMPTY', {}, '0101000000000000000000F87F000000000000F87F'],
  ['SRID=4326;MULTIPOINT ((1 2))', {}, `0104000020E6100000010000000101000000${ONE}${TWO}`],
])('%s with %j has the bytes of the standard', (wkt, options, hex) => {
  expect(writeWkbHex(readWkt(wkt), options)).toBe(hex);
  expect(writeWkt(readWkb(hex), { srid: true })).toBe(wkt);
});

test('an ISO code together with the extended flags is read, as NetTopologySuite writes it', () => {
  expect(writeWkt(readWkb(`01B90B00E0E6100000${ONE}${TWO}${THREE}${FOUR}`), { srid: true })).toBe(
    'SRID=4326;POINT ZM (1 2 3 4)',
  );
});

test.each([
  [`0101000000${ONE}`, 13, 'cut short'],
  ['0102000000FFFFFF7F', 5, '2147483647 vertices'],
  [`0101000000${ONE}${TWO}00`, 21, '1 byte follows'],
  ['0163000000', 1, 'unknown WKB geometry type 99'],
  ['010800000000000000', 1, 'curved'],
  ['01010G', 2, 'hex digit'],
])('%s is refused at its offset', (hex, offset, words) => {
  expect(() => readWkb(hex)).toThrow(expect.objectContaining({ offset, message: expect.stringContaining(words) }));
});

test.each(['XY', 'XYZ', 'XYM', 'XYZM'])('what is written in %s reads back bit for bit', (layout) => {
  const forms = fc.record({ byteOrder: fc.constantFrom('little', 'big'), flavor: fc.constantFrom('iso', 'extended') });
  const property = fc.property(anyGeometry({ layout }), forms, (plain, options) => {
    const g = withSrid(plain, 27700);
    expect(readWkb(writeWkb(g, options))).toEqual(options.flavor === 'iso' ? plain : g);
  });
  fc.assert(property, { seed: 1 });
});
