import { expect, test } from 'vitest';
import { readCaseFile } from './read-xml.ts';
import { runCase } from './run.ts';

const BOX = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))';
const SHIFTED = 'POLYGON ((5 0, 15 0, 15 10, 5 10, 5 0))';

function failureOf(op, expected, { a = BOX, b = SHIFTED, head = '' } = {}) {
  const file = readCaseFile(
    `<run>${head}<case><a>${a}</a><b>${b}</b><test><op ${op}>${expected}</op></test></case></run>`,
  );
  return runCase(file.cases[0], file)[0].failure;
}

const INTERSECTION = 'name="intersection" arg1="A" arg2="B"';
const LINES = { a: 'LINESTRING (0 0, 10 0)', b: 'LINESTRING (2 0, 20 0)' };
const FLAT_BUFFER = 'name="buffer" arg1="A" arg2="10" arg3="8" arg4="2"';

test.each([
  [
    'an overlay in another order, with more vertices',
    INTERSECTION,
    'MULTIPOLYGON (((10 10, 10 3, 10 0, 5 0, 5 10, 10 10)))',
  ],
  ['lines that are split elsewhere', INTERSECTION, 'MULTILINESTRING ((10 0, 7 0), (2 0, 7 0))', LINES],
  ['any valid result, when nothing is expected', INTERSECTION, ''],
  [
    'a name in any case, with the suffix NG',
    'name="INTERSECTIONng" arg1="b" arg2="a"',
    'POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0))',
  ],
  [
    'the scale of the suffix SR',
    'name="intersectionSR" arg1="A" arg2="B" arg3="0.25"',
    'POLYGON ((4 0, 12 0, 12 12, 4 12, 4 0))',
  ],
  [
    'the scale of the file',
    INTERSECTION,
    'POLYGON ((4 0, 12 0, 12 12, 4 12, 4 0))',
    { head: '<precisionModel scale="0.25"/>' },
  ],
  ['a number within the tolerance', 'name="getArea" arg1="A"', '100.4', { head: '<tolerance>0.5</tolerance>' }],
  ['a buffer that is slightly off', FLAT_BUFFER, 'POLYGON ((0 -10, 10 -10, 10 10.01, 0 10, 0 -10))', LINES],
  [
    'hex WKB and a stray bracket',
    'name="equalsExact" arg1="A" arg2="B"',
    'true',
    { a: '0101000000000000000000F03F0000000000000040', b: 'POINT (1 2))' },
  ],
])('passes: %s', (_, op, expected, setting) => {
  expect(failureOf(op, expected, setting)).toBeUndefined();
});

test.each([
  [INTERSECTION, 'POLYGON ((5 0, 10 0, 10 10.000001, 5 10, 5 0))', /lacks the expected boundary/],
  [INTERSECTION, 'POLYGON ((0 0, 5 0, 5 10, 0 10, 0 0))', /lacks the expected boundary/],
  [INTERSECTION, 'POLYGON ((5 0, 10 0, 10 10, 5 0))', /boundary/],
  [INTERSECTION, 'LINESTRING (5 0, 10 0, 10 10, 5 10, 5 0)', /lacks the expected line/],
  [
    INTERSECTION,
    'GEOMETRYCOLLECTION (POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0)), POINT (0 0))',
    /lacks the expected point/,
  ],
  [INTERSECTION, 'POLYGON EMPTY', /not empty/],
  [INTERSECTION, 'MULTILINESTRING ((2 0, 4 0), (5 0, 10 0))', /unexpected line at \(4.5 0\)/, LINES],
  [INTERSECTION, 'LINESTRING (2 0, 10 0, 5 0)', /length of 8, not 13/, LINES],
  [FLAT_BUFFER, 'POLYGON ((0 -10, 10 -10, 10 10.2, 0 10, 0 -10))', /boundary/, LINES],
  [FLAT_BUFFER, 'POLYGON ((0.05 -10, 10.05 -10, 10.05 10, 0.05 10, 0.05 -10))', /in only one/, LINES],
  ['name="densify" arg1="A" arg2="5"', 'LINESTRING (0 0, 10 0)', /other vertices/, LINES],
  ['name="area" arg1="A"', '100.000001', /not the expected one/],
  ['name="relate" arg1="A" arg2="B" arg3="FF*FF****"', 'true', /not the expected one/],
  ['name="intersects" arg1="A" arg2="B"', 'yes', /must be true or false/],
  ['name="inflate" arg1="A"', '', /no operation "inflate"/],
  ['name="centroid" arg1="A" arg2="3"', '', /more arguments/],
  ['name="centroid" arg1="A"', 'POINT (5', /expected result is unreadable/],
])('fails: %s giving %s', (op, expected, reason, setting) => {
  expect(failureOf(op, expected, setting)).toMatch(reason);
});

test.each([
  ['<run>\n<case></run>', /Line 2.*not well-formed/],
  ['<project/>', /expected <run>/],
  ['<run><test><op name="area"/></test></run>', /cannot hold <test>/],
  ['<run><case><test/></case></run>', /needs an <op/],
])('%j is refused', (xml, reason) => {
  expect(() => readCaseFile(xml)).toThrow(reason);
});
