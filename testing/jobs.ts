import { readWkt } from '../src/formats/wkt/read.ts';
import { withSrid } from '../src/geometry/constructors.ts';
import { describeOperation, listOperations } from '../src/operations/registry.ts';
import type { Job } from '../src/operations/run-steps.ts';
import { parseSteps } from '../src/operations/steps.ts';

const BOW_TIE = 'POLYGON ((0 0, 12 8, 12 0, 0 8, 0 0))';
const TRIANGLE = 'POLYGON ((2.3 1.1, 9.2 1.4, 5.1 7.3, 2.3 1.1))';
const SQUARE = 'POLYGON ((4.2 3.1, 14.3 3.1, 14.3 12.2, 4.2 12.2, 4.2 3.1))';
const LINE = 'LINESTRING (0 0, 10 0, 10 10)';
const RING = 'LINESTRING (0 0, 10 0, 10 10, 0 0)';
const LONG_LINE = `LINESTRING (${Array.from({ length: 4000 }, (_, i) => `${i / 7} ${Math.sin(i)}`).join(', ')})`;

function job(steps: string, a: string, b?: string): Job {
  return { steps: parseSteps(steps, describeOperation), a: readWkt(a), b: b === undefined ? undefined : readWkt(b) };
}

/** Every operation's example; then parameters, chains and awkward numbers. They are for comparing with other engines. */
export const SAMPLE_JOBS: readonly Job[] = [
  ...listOperations().map(({ name, group, example }): Job => {
    const [a, b] = [example.a, example.b].map((wkt) =>
      wkt ? withSrid(readWkt(wkt), group === 'Ellipsoid' ? 4326 : undefined) : undefined,
    );
    return { steps: [{ name, parameters: example.parameters ?? {} }], a, b };
  }),
  ...['intersection', 'union', 'difference', 'symDifference'].map((name) => job(`${name} B 1`, TRIANGLE, SQUARE)),
  job('unaryUnion 1', `GEOMETRYCOLLECTION (${TRIANGLE}, ${SQUARE})`),
  job('buffer -0.5', TRIANGLE),
  job('buffer 2 cap=flat join=mitre', LINE),
  job('buffer 2 cap=square join=bevel quadrantSegments=3', LINE),
  job('buffer 2 singleSided join=mitre', LINE),
  job('makeValid linework', BOW_TIE),
  job('makeValid keepCollapsed', 'POLYGON ((0 0, 5 5, 0 0, 0 0))'),
  job('isValid selfTouchingRingsFormHoles', 'POLYGON ((0 0, 5 0, 3 4, 7 4, 5 0, 10 0, 10 10, 0 10, 0 0))'),
  job('isSimple endpoint', RING),
  job('boundary endpoint', RING),
  job('relate B endpoint', RING, 'POINT (0 0)'),
  job('relatePattern B ***0***** endpoint', RING, 'POINT (0 0)'),
  job('equalsExact B 0.5', LINE, 'LINESTRING (0 0.25, 10 0, 10 10)'),
  job('orientPolygons clockwise', TRIANGLE),
  job('lineMerge directed', 'MULTILINESTRING ((0 0, 1 1), (2 2, 1 1), (2 2, 3 4))'),
  job('lineInterpolatePoint 0.75 normalized', LINE),
  job('lineLocatePoint B normalized', LINE, 'POINT (12 5)'),
  job('makeValid linework | buffer 1 join=mitre | intersection B', `SRID=25832;${BOW_TIE}`, SQUARE),
  job('envelope | difference A | area', TRIANGLE),
  job('length', LONG_LINE),
  job('length', 'LINEARRING (0 0, 3 0, 3 4, 0 0)'),
  job('area', 'POLYGON Z ((0 0 1, 3 0 2, 3 4 3, 0 0 1))'),
  job('isValid', 'LINESTRING (0 0, NaN 1, 2 2)'),
  // The distance from the origin prints the very number that was read.
  ...['0.30000000000000004', '3427.199712952367', '1.0000000000000002e-7', '123456789012345680000'].map((x) =>
    job('distance B', `POINT (${x} 0)`, 'POINT (0 0)'),
  ),
  job('distance B', 'POINT (3427.1997128766443 -0)', 'POINT (0 0)'),
];
