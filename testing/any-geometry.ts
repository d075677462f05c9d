// Random geometries for round trips. They need not be valid.
import fc from 'fast-check';
import {
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  polygon,
} from '../src/geometry/constructors.ts';
import { sequence } from '../src/geometry/sequence.ts';

const anyFinite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ min: -90, max: 90, noNaN: true }),
  fc.integer(),
);

/** Geometries of every type in one layout. With `least` 0 they may be empty, or have empty parts. */
export function anyGeometry({ layout = 'XY', ordinate = anyFinite, least = 0 } = {}) {
  const list = (item, maxLength = 3) => fc.array(item, { minLength: least, maxLength });
  const vertices = (most) =>
    list(fc.array(ordinate, { minLength: layout.length, maxLength: layout.length }), most).map((all) =>
      sequence(all.flat(), layout),
    );
  const points = vertices(1).map((each) => point(each));
  const lines = vertices(5).map((each) => lineString(each));
  const polygons = list(vertices(5)).map((rings) => polygon(rings, { layout }));
  const multi = (make, parts) => list(parts).map((all) => make(all, { layout }));
  const simple = fc.oneof(
    points,
    lines,
    polygons,
    multi(multiPoint, points),
    multi(multiLineString, lines),
    multi(multiPolygon, polygons),
  );
  return fc.oneof(
    { arbitrary: simple, weight: 4 },
    multi(geometryCollection, fc.oneof(simple, multi(geometryCollection, simple))),
  );
}
