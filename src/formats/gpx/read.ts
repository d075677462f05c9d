// GPX 1.0 and 1.1. Waypoints, routes and tracks make one layer, in degrees on WGS 84 with the elevation as Z.
import type { XmlElement } from '@rgrove/parse-xml';
import { lineString, multiLineString, point, withSrid } from '../../geometry/constructors.ts';
import type { Geometry, Sequence } from '../../geometry/types.ts';
import type { ReadLog } from '../files/read-log.ts';
import { packVertices } from '../xml/coordinates.ts';
import { childrenOf, childText, localName } from '../xml/document.ts';
import { type Dialect, leafAttributes, type XmlFeature } from '../xml/features.ts';

const KINDS: Readonly<Record<string, string>> = { wpt: 'waypoint', rte: 'route', trk: 'track' };

export const GPX: Dialect = {
  featuresIn: ({ root }) => childrenOf(root, 'wpt', 'rte', 'trk').map(featureOf),
  describe: () => ({ format: 'GPX', srid: 4326 }),
};

function featureOf(element: XmlElement): XmlFeature {
  const details = childrenOf(element).filter((child) => !/^(rtept|trkseg)$/.test(localName(child)));
  return {
    attributes: [['kind', KINDS[localName(element)]], ...details.flatMap((child) => leafAttributes(child))],
    geometry: (log, index) => withSrid(readGeometry(element, log, index), 4326),
  };
}

function readGeometry(element: XmlElement, log: ReadLog, index: number): Geometry {
  if (localName(element) === 'wpt') return point(verticesOf([element], element));
  const path = (parent: XmlElement): Sequence => {
    const points = childrenOf(parent, 'rtept', 'trkpt');
    if (points.some((each) => childrenOf(each).length > childrenOf(each, 'ele').length)) {
      log.tally('Left out the times and other details of single points in', index);
    }
    return verticesOf(points, parent);
  };
  if (localName(element) === 'rte') return lineString(path(element));
  return multiLineString(childrenOf(element, 'trkseg').map((segment) => lineString(path(segment))));
}

function verticesOf(points: readonly XmlElement[], parent: XmlElement): Sequence {
  const vertices = points.map((each) => {
    const { lon, lat } = each.attributes;
    const elevation = childText(each, 'ele');
    return elevation ? [lon, lat, elevation] : [lon, lat];
  });
  return packVertices(vertices, parent);
}
