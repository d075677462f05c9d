import { geometryCollection, lineString, multiLineString } from '../../geometry/constructors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import type { Geometry, GeometryCollection, LineString, MultiLineString } from '../../geometry/types.ts';
import { componentsOf } from '../../kernel/components.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import { regionPolygons } from '../../kernel/graph/regions.ts';
import { PointTable } from '../../kernel/point-table.ts';
import type { OverlayOptions } from '../overlay/rule.ts';
import { findDangles } from './dangles.ts';
import { nodeGeometry } from './node.ts';

export interface PolygonizeOptions extends OverlayOptions {
  /** Split the lines where they meet first, so that they need not join end to end. A grid size does that too. */
  readonly node?: boolean;
}

export interface Polygonized {
  /** A polygon for each face that the lines enclose. */
  readonly polygons: GeometryCollection;
  /** Edges with a loose end, or that lead only to such edges. */
  readonly dangles: MultiLineString;
  /** Edges that join rings but have the same face on both sides. */
  readonly cutEdges: MultiLineString;
}

/**
 * A collection of the valid polygons that the lines and rings enclose, empty if there is none. As in other engines, a
 * line whose end is no other line's end is left out, unless `node` is set. Lines may cross. A NaN is refused.
 */
export function polygonize(g: Geometry, options?: PolygonizeOptions): GeometryCollection {
  return polygonizeFull(g, options).polygons;
}

/** `polygonize`, with the edges that are part of no polygon. */
export function polygonizeFull(g: Geometry, options?: PolygonizeOptions): Polygonized {
  requireFiniteVertices(g);
  const described = { layout: g.layout, srid: g.srid };
  const { joined, dangles } = options?.node || options?.gridSize ? { joined: g, dangles: [] } : setLooseLinesAside(g);
  const { graph, faces, tracer } = new Arrangement(nodeGeometry(joined, options), g.layout);
  const isDangle = findDangles(graph.origin.subarray(0, graph.halfCount), graph.nodeCount);
  const cutEdges: LineString[] = [];
  for (let h = 0; h < graph.halfCount; h += 2) {
    if (faces.left[h] !== faces.left[h + 1]) continue;
    (isDangle[h >> 1] ? dangles : cutEdges).push(lineString(tracer.trace([h], 0, false)));
  }
  const ownRegion = Int32Array.from({ length: faces.bound }, (_, face) => face);
  return {
    polygons: geometryCollection(regionPolygons(graph, faces, ownRegion, tracer), described),
    dangles: multiLineString(dangles, described),
    cutEdges: multiLineString(cutEdges, described),
  };
}

function setLooseLinesAside(g: Geometry): { joined: Geometry; dangles: LineString[] } {
  const { lines, polygons } = componentsOf(g);
  const rings = polygons.flatMap((part) => part.rings).filter(({ values }) => values.length > 0);
  const nodes = new PointTable(2 * lines.length + rings.length);
  const ends = new Int32Array(2 * (lines.length + rings.length));
  [...lines, ...rings].forEach(({ values, dimension }, i) => {
    const last = i < lines.length ? values.length - dimension : 0;
    ends[2 * i] = nodes.add(values[0], values[1]);
    ends[2 * i + 1] = nodes.add(values[last], values[last + 1]);
  });
  const isDangle = findDangles(ends, nodes.count);
  const parts = lines.map((line) => lineString(line));
  return {
    joined: geometryCollection([...parts.filter((_, i) => !isDangle[i]), ...polygons], { layout: g.layout }),
    dangles: parts.filter((_, i) => isDangle[i]),
  };
}
