import { collect, point } from '../../geometry/constructors.ts';
import { isEmptyEnvelope, mergeEnvelopes } from '../../geometry/envelope.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { sequence } from '../../geometry/sequence.ts';
import type { Geometry, Primitive } from '../../geometry/types.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import { edgeChains } from '../../kernel/graph/chains.ts';
import { UNBOUNDED } from '../../kernel/graph/faces.ts';
import { nodeLinework } from '../../kernel/noding/noder.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { BOUNDARY, EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { type BoundaryOptions, boundaryRuleOf } from '../validity/boundary-rule.ts';
import { Operand } from './operand.ts';
import { edgeLocation } from './spokes.ts';

interface Locations {
  readonly faces: Uint8Array;
  readonly edges: Uint8Array;
  readonly nodes: Uint8Array;
}

/**
 * The points that a cell of the DE-9IM stands for, closed and with crossings rounded, to be drawn. Rows and columns
 * are 0 for the interior, 1 for the boundary and 2 for the exterior. The last cell is cut to a box round both.
 */
export function relateCell(a: Geometry, b: Geometry, row: number, column: number, options?: BoundaryOptions): Geometry {
  const srid = commonSrid(a, b);
  const operands = [a, b].map((g) => new Operand(g, boundaryRuleOf(options)));
  const paths = new WeightedPaths(0);
  const firstPaths = [0];
  for (const { components } of operands) {
    paths.addLines(components.lines);
    paths.addPolygons(components.polygons);
    firstPaths.push(paths.weights.length);
  }
  if (row === EXTERIOR && column === EXTERIOR) addFrame(paths, operands);
  const arrangement = new Arrangement(nodeLinework(paths), 'XY');
  const { graph, faces, tracer } = arrangement;
  const [inA, inB] = operands.map((own, i) =>
    locateAll(arrangement, paths.weights, own, firstPaths[i], firstPaths[i + 1]),
  );
  const chosen = (kind: keyof Locations): Uint8Array =>
    inA[kind].map((location, i) => +(location === row && inB[kind][i] === column));

  const [keptFaces, keptEdges, keptNodes] = [chosen('faces'), chosen('edges'), chosen('nodes')];
  keptFaces[UNBOUNDED] = 0;
  for (let h = 0; h < graph.halfCount; h++) {
    const isInArea = keptFaces[faces.left[h]] | keptFaces[faces.left[h ^ 1]];
    if (isInArea) keptEdges[h >> 1] = 0;
    if (isInArea | keptEdges[h >> 1]) keptNodes[graph.origin[h]] = 0;
  }
  const lines = edgeChains(graph, keptEdges, new Uint8Array(graph.nodeCount), tracer);
  const parts: Primitive[] = [...arrangement.polygons(keptFaces), ...lines];
  const points = new PointTable(
    graph.nodeCount + operands[0].components.points.length + operands[1].components.points.length,
  );
  for (let node = 0; node < graph.nodeCount; node++) {
    const { values } = tracer.node(graph.westmost[node]);
    if (keptNodes[node]) points.add(values[0], values[1]);
  }
  for (const { values } of operands.flatMap(({ components }) => components.points)) {
    const [x, y] = values;
    if (operands[0].locate(x, y) === row && operands[1].locate(x, y) === column) points.add(x, y);
  }
  for (let i = 0; i < points.count; i++) parts.push(point([points.xy[2 * i], points.xy[2 * i + 1]]));
  return collect(parts, { srid });
}

function addFrame(paths: WeightedPaths, [a, b]: Operand[]): void {
  const box = mergeEnvelopes(a.box, b.box);
  if (isEmptyEnvelope(box)) return;
  const margin = Math.max(box.maxX - box.minX, box.maxY - box.minY) / 4 || 1;
  const [x0, y0, x1, y1] = [box.minX - margin, box.minY - margin, box.maxX + margin, box.maxY + margin];
  paths.addLines([sequence([x0, y0, x1, y0, x1, y1, x0, y1, x0, y0])]);
}

/** Where each face, edge and node lies in the operand whose paths are those from `start` up to `end`. */
function locateAll(arrangement: Arrangement, weights: number[], own: Operand, start: number, end: number): Locations {
  const { graph } = arrangement;
  const { left } = arrangement.faces;
  const windings = arrangement.windings(weights, start, end);
  /** For each edge: 1 if a line of the operand runs along it, 2 if a ring, 3 if both. */
  const kinds = new Uint8Array(graph.halfCount >> 1);
  graph.runPath.forEach((path, run) => {
    if (path >= start && path < end) kinds[graph.runHalf[run] >> 1] |= weights[path] === 0 ? 1 : 2;
  });
  const edges = kinds.map((kind, e) =>
    edgeLocation(windings[left[2 * e]], windings[left[2 * e + 1]], (kind & 1) !== 0, (kind & 2) !== 0),
  );
  const locateNode = (first: number): Location => {
    const { xy } = graph.linework;
    const [x, y] = xy.subarray(2 * graph.tail[first]);
    let isOnLine = false;
    let h = first;
    do {
      if (edges[h >> 1] === BOUNDARY) return BOUNDARY;
      isOnLine ||= edges[h >> 1] === INTERIOR;
      h = graph.clockwise[h];
    } while (h !== first);
    if (windings[left[first]] !== 0) return INTERIOR;
    if (isOnLine) return own.locateOnLine(x, y);
    return own.hasPoint(x, y) ? INTERIOR : EXTERIOR;
  };
  return {
    faces: Uint8Array.from(windings, (winding) => (winding === 0 ? EXTERIOR : INTERIOR)),
    edges,
    nodes: Uint8Array.from(graph.westmost.subarray(0, graph.nodeCount), locateNode),
  };
}
