import { geometryCollection, lineString, multiLineString } from '../../geometry/constructors.ts';
import type { Geometry, GeometryCollection, LineString, MultiLineString } from '../../geometry/types.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import type { Graph } from '../../kernel/graph/graph.ts';
import { regionPolygons } from '../../kernel/graph/regions.ts';
import type { OverlayOptions } from '../overlay/rule.ts';
import { nodeGeometry } from './node.ts';

export interface Polygonized {
  /** A polygon for each face that the lines enclose. */
  readonly polygons: GeometryCollection;
  /** Edges with a loose end, or that lead only to such edges. */
  readonly dangles: MultiLineString;
  /** Edges that join rings but have the same face on both sides. */
  readonly cutEdges: MultiLineString;
}

/**
 * A collection of the valid polygons that the lines and rings enclose, empty if there is none. The lines are noded
 * first, so they may cross and overlap. A NaN is refused.
 */
export function polygonize(g: Geometry, options?: OverlayOptions): GeometryCollection {
  return facePolygons(new Arrangement(nodeGeometry(g, options), g.layout), g);
}

/** `polygonize`, with the edges that are part of no polygon. */
export function polygonizeFull(g: Geometry, options?: OverlayOptions): Polygonized {
  const arrangement = new Arrangement(nodeGeometry(g, options), g.layout);
  const { graph, faces, tracer } = arrangement;
  const isDangle = findDangles(graph);
  const dangles: LineString[] = [];
  const cutEdges: LineString[] = [];
  for (let h = 0; h < graph.halfCount; h += 2) {
    if (faces.left[h] !== faces.left[h + 1]) continue;
    (isDangle[h >> 1] ? dangles : cutEdges).push(lineString(tracer.trace([h], 0, false)));
  }
  const described = { layout: g.layout, srid: g.srid };
  return {
    polygons: facePolygons(arrangement, g),
    dangles: multiLineString(dangles, described),
    cutEdges: multiLineString(cutEdges, described),
  };
}

function facePolygons({ graph, faces, tracer }: Arrangement, { layout, srid }: Geometry): GeometryCollection {
  const ownRegion = Int32Array.from({ length: faces.bound }, (_, face) => face);
  return geometryCollection(regionPolygons(graph, faces, ownRegion, tracer), { layout, srid });
}

/** 1 for each edge that goes when edges with a loose end are taken away until none is left. */
function findDangles({ origin, clockwise, westmost, halfCount, nodeCount }: Graph): Uint8Array {
  const degree = new Int32Array(nodeCount);
  for (let h = 0; h < halfCount; h++) degree[origin[h]]++;
  const isDangle = new Uint8Array(halfCount >> 1);
  for (let start = 0; start < nodeCount; start++) {
    for (let at = start; degree[at] === 1; ) {
      let h = westmost[at];
      while (isDangle[h >> 1]) h = clockwise[h];
      isDangle[h >> 1] = 1;
      degree[at]--;
      at = origin[h ^ 1];
      degree[at]--;
    }
  }
  return isDangle;
}
