// The geometries of OGC KML 2.2, with Google's tracks.
import type { XmlElement } from '@rgrove/parse-xml';
import {
  collectAsMulti,
  linearRing,
  lineString,
  multiPoint,
  point,
  polygon,
  withSrid,
} from '../../geometry/constructors.ts';
import { sequence, sequenceLength, vertexAt } from '../../geometry/sequence.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import { packVertices, readTuples, wordsOf } from '../xml/coordinates.ts';
import { childrenOf, childText, localName, XmlShapeError } from '../xml/document.ts';

const GEOMETRIES = [
  'Point',
  'LineString',
  'LinearRing',
  'Polygon',
  'MultiGeometry',
  'Track',
  'MultiTrack',
  'Model',
  'MultiPolygon',
  'MultiLineString',
  'MultiPoint',
];

export function placemarkGeometry(placemark: XmlElement): Geometry | null {
  const parts = childrenOf(placemark, ...GEOMETRIES).map(readGeometry);
  return parts.length === 0 ? null : withSrid(parts.length === 1 ? parts[0] : collectAsMulti(parts), 4326);
}

function coordinatesOf(element: XmlElement): Sequence {
  const [coordinates] = childrenOf(element, 'coordinates');
  return coordinates ? readTuples(coordinates) : sequence([]);
}

function readGeometry(element: XmlElement): Geometry {
  switch (localName(element)) {
    case 'Point': {
      const vertices = coordinatesOf(element);
      const length = sequenceLength(vertices);
      return length <= 1 ? point(vertices) : multiPoint(Array.from({ length }, (_, i) => point(vertexAt(vertices, i))));
    }
    case 'LineString':
      return lineString(coordinatesOf(element));
    case 'LinearRing':
      return linearRing(coordinatesOf(element));
    case 'Polygon': {
      const rings = (side: string): Sequence[] =>
        childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(coordinatesOf));
      const [shells, holes] = [rings('outerBoundaryIs'), rings('innerBoundaryIs')];
      if (
        shells.length > 1 ||
        (shells.length === 0 && childrenOf(element, 'innerBoundaryIs', 'LinearRing', 'coordinates').length > 0)
      ) {
        throw new XmlShapeError(
          `a Polygon has one ring in outerBoundaryIs, but this one has ${shells.length}.`,
          element,
        );
      }
      return polygon([...shells, ...holes]);
    }
    case 'Track':
      return lineString(
        packVertices(
          childrenOf(element, 'coord')
            .map(({ text }) => wordsOf(text))
            .filter(({ length }) => length > 0),
          element,
        ),
      );
    case 'Model': {
      const [location] = childrenOf(element, 'Location');
      return point(
        packVertices([['longitude', 'latitude', 'altitude'].map((name) => childText(location, name) ?? '0')], element),
      );
    }
    default:
      return collectAsMulti(childrenOf(element, ...GEOMETRIES).map(readGeometry));
  }
}
