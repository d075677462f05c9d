import { geometryCollection, lineString } from '../../geometry/constructors.ts';
import { commonSrid, requireFiniteVertices } from '../../geometry/operands.ts';
import { sequence, sequenceLength } from '../../geometry/sequence.ts';
import { SequenceBuilder, withoutRepeats } from '../../geometry/sequence-builder.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, GeometryCollection, LineString, Polygon, Position, Sequence } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { Crossing } from '../../kernel/crossing.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import { regionPolygons } from '../../kernel/graph/regions.ts';
import { nodeLinework } from '../../kernel/noding/noder.ts';
import { CROSS, meeting } from '../../kernel/segments.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { FacetTree } from '../distance/facet-tree.ts';
import { facetDistance, facetsOf, facetsOfPaths, nearestFraction } from '../distance/facets.ts';
import { DistanceTarget } from '../distance/target.ts';

/**
 * The pieces of each part, as one collection. Polygons are cut by the blade's lines and rings, where those go right
 * through; lines are cut wherever the blade meets them, its points too. Points, and whatever the blade misses, stay whole.
 */
export function split(g: Geometry, blade: Geometry): GeometryCollection {
  const srid = commonSrid(g, blade);
  requireFiniteVertices(g);
  const edges = FacetTree.withoutCopies(facetsOf(blade));
  const pieces = primitives(g).flatMap((part): Geometry[] => {
    if (part.type === 'Point') return [part];
    return part.type === 'Polygon' ? splitPolygon(part, edges) : splitPath(withoutRepeats(part.coordinates), edges);
  });
  return geometryCollection(pieces, { srid, layout: g.layout });
}

function splitPolygon(g: Polygon, blade: FacetTree): Polygon[] {
  const area = new DistanceTarget(g);
  const near: Sequence[] = [];
  const holds = (x: number, y: number): boolean => area.holds(x, y);
  blade.searchArea(area.tree, holds, (facet) => {
    const ends = blade.facets.subarray(4 * facet, 4 * facet + 4);
    if (ends[0] !== ends[2] || ends[1] !== ends[3]) near.push(sequence(ends));
  });
  const paths = new WeightedPaths(0, g.layout !== 'XY');
  paths.addPolygons([g]);
  paths.addLines(near);
  const arrangement = new Arrangement(nodeLinework(paths), g.layout, true);
  const regionOf = arrangement.windings(paths.weights).map((winding, face) => (winding === 0 ? 0 : face));
  return regionPolygons(arrangement.graph, arrangement.faces, regionOf, arrangement.tracer);
}

/** A place on a path. `along` is the number of its segment, plus the fraction of that which comes before it. */
interface Cut {
  readonly along: number;
  readonly at: Position;
}

function splitPath(path: Sequence, blade: FacetTree): LineString[] {
  const last = sequenceLength(path) - 1;
  const pieces: LineString[] = [];
  let from: Cut = { along: 0, at: positionAt(path, 0) };
  for (const to of [...cutsOf(path, blade), { along: last, at: positionAt(path, last) }]) {
    const builder = new SequenceBuilder(path.layout);
    const addCut = ({ along, at }: Cut): void => {
      builder.interpolate(path, Math.floor(along), along % 1);
      builder.moveLast(...at);
      builder.dropRepeat();
    };
    addCut(from);
    for (let vertex = Math.floor(from.along) + 1; vertex < to.along; vertex++) {
      builder.copy(path, vertex);
      builder.dropRepeat();
    }
    addCut(to);
    if (builder.length > 1) pieces.push(lineString(builder.finish()));
    from = to;
  }
  return pieces;
}

/** Where the blade meets the path, in order. A shared stretch gives its two ends. */
function cutsOf(path: Sequence, blade: FacetTree): Cut[] {
  const ours = new FacetTree(facetsOfPaths([path]));
  // A point that was computed on the line is only on it to within rounding.
  const limit = 4 * Number.EPSILON * ours.facets.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const contacts: [first: Cut, last: Cut][] = [];
  ours.searchPairs(blade, { limit }, (s, t) => {
    const [ax, ay, bx, by] = ours.facets.subarray(4 * s, 4 * s + 4);
    const [cx, cy, dx, dy] = blade.facets.subarray(4 * t, 4 * t + 4);
    const ends: Position[] = [
      [ax, ay],
      [bx, by],
      [cx, cy],
      [dx, dy],
    ];
    const places = ends.filter(
      (end, k) => (k < 2 ? facetDistance(blade.facets, t, ...end) : facetDistance(ours.facets, s, ...end)) <= limit,
    );
    if (places.length === 0 && meeting(ax, ay, bx, by, cx, cy, dx, dy) === CROSS) {
      const { x, y } = new Crossing().set(ours.facets, 2 * s, blade.facets, 2 * t);
      places.push([x, y]);
    }
    const cuts = places.map((at) => ({ along: s + nearestFraction(ax, ay, bx, by, ...at), at })).sort(inOrder);
    if (cuts.length > 0) contacts.push([cuts[0], cuts[cuts.length - 1]]);
  });
  const cuts: Cut[] = [];
  for (const [first, last] of contacts.sort((p, q) => inOrder(p[0], q[0]))) {
    const reached = cuts.at(-1);
    if (!reached || first.along > reached.along) cuts.push(first, last);
    else if (last.along > reached.along) cuts[cuts.length - 1] = last;
  }
  return cuts.map(({ along, at }) => ({ along, at: along % 1 === 0 ? positionAt(path, along) : at }));
}

function inOrder(p: Cut, q: Cut): number {
  return p.along - q.along;
}
