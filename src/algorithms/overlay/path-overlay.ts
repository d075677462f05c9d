import { point } from '../../geometry/constructors.ts';
import type { Envelope } from '../../geometry/envelope.ts';
import type { Layout, Primitive } from '../../geometry/types.ts';
import type { Components } from '../../kernel/components.ts';
import { DisjointSets } from '../../kernel/disjoint-sets.ts';
import { Arrangement } from '../../kernel/graph/arrangement.ts';
import { edgeChains } from '../../kernel/graph/chains.ts';
import type { Graph } from '../../kernel/graph/graph.ts';
import { bytes } from '../../kernel/memory.ts';
import { INSERTED } from '../../kernel/noding/marked-linework.ts';
import { nodeLinework, nodeMergingHairlines, type Precision } from '../../kernel/noding/noder.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { IN_A, IN_B, INTERSECTION, keeps, type Rule, UNION } from './rule.ts';

export interface PathOverlay {
  readonly rule: Rule;
  readonly precision: Precision;
  readonly layout: Layout;
  /** Whether a sliver that rounding flattens stays in the result as a line. */
  readonly keepsCollapsed: boolean;
  /** Whether the operands differ in layout. */
  readonly fillsGaps: boolean;
  /** The part of the plane in which each operand matters, if that is not all of it. */
  readonly windowA?: Envelope;
  readonly windowB?: Envelope;
}

/** The overlay of the lines and polygons of two operands: polygons, then lines, then the points where they only touch. */
export function overlayPaths(a: Components, b: Components, job: PathOverlay): Primitive[] {
  const { rule } = job;
  // Lines go first, so that an edge which a line shares with a ring keeps the line's direction, Z and M.
  const paths = new WeightedPaths(a.pathVertices + b.pathVertices, job.layout !== 'XY');
  paths.addLines(a.lines, job.windowA);
  paths.addLines(b.lines, job.windowB);
  const ringsOfA = paths.weights.length;
  paths.addPolygons(a.polygons, job.windowA);
  const ringsOfB = paths.weights.length;
  paths.addPolygons(b.polygons, job.windowB);

  const mergesLines = rule === UNION && job.precision === undefined && ringsOfA === paths.weights.length;
  const noding = mergesLines ? nodeMergingHairlines(paths) : nodeLinework(paths, job.precision);
  const arrangement = new Arrangement(noding, job.layout, job.fillsGaps);
  const { graph, faces, tracer } = arrangement;
  const windingsA = arrangement.windings(paths.weights, ringsOfA, ringsOfB);
  const windingsB = arrangement.windings(paths.weights, ringsOfB);
  const faceIn = bytes(faces.bound);
  const faceKept = bytes(faces.bound);
  // Rounding to 32 bits moves vertices one by one, and what it turns inside out was never inside.
  const least = job.precision === 'float32' ? 0 : -Infinity;
  for (let face = 1; face < faces.bound; face++) {
    faceIn[face] = (Math.max(windingsA[face], least) === 0 ? 0 : IN_A) | (windingsB[face] === 0 ? 0 : IN_B);
    faceKept[face] = keeps(rule, faceIn[face]);
  }
  const parts: Primitive[] = arrangement.polygons(faceKept);
  if (ringsOfA === 0 && !job.keepsCollapsed) return parts;

  const { runPath, runHalf, origin, halfCount, nodeCount } = graph;
  const edgeIn = bytes(halfCount >> 1);
  const lineEnds = bytes(nodeCount);
  for (let run = 0; run < runPath.length; run++) {
    const path = runPath[run];
    if (path >= ringsOfA) {
      if (job.keepsCollapsed) edgeIn[runHalf[run] >> 1] |= path < ringsOfB ? IN_A : IN_B;
      continue;
    }
    edgeIn[runHalf[run] >> 1] |= path < a.lines.length ? IN_A : IN_B;
    if (run === 0 || runPath[run - 1] !== path) lineEnds[origin[runHalf[run]]] = 1;
    if (run + 1 === runPath.length || runPath[run + 1] !== path) lineEnds[origin[runHalf[run] ^ 1]] = 1;
  }
  const edgeKept = bytes(halfCount >> 1);
  const nodeIn = bytes(nodeCount);
  const specks: number[] = [];
  let anyLine = 0;
  for (let h = 0; h < halfCount; h += 2) {
    const membership = edgeIn[h >> 1] | faceIn[faces.left[h]] | faceIn[faces.left[h + 1]];
    const isInArea = faceKept[faces.left[h]] | faceKept[faces.left[h + 1]];
    let isLine = keeps(rule, membership) & ~isInArea;
    if (isLine && rule === INTERSECTION && isSpeck(graph, h)) {
      specks.push(h);
      isLine = 0;
    }
    anyLine |= edgeKept[h >> 1] = isLine;
    const mark = membership | (isInArea | isLine ? COVERED : 0);
    nodeIn[origin[h]] |= mark;
    nodeIn[origin[h + 1]] |= mark;
  }
  if (anyLine) for (const line of edgeChains(graph, edgeKept, lineEnds, tracer)) parts.push(line);
  if (rule !== INTERSECTION) return parts;
  if (specks.length > 0) contract(graph, specks, nodeIn);
  for (let node = 0; node < nodeCount; node++) {
    if (nodeIn[node] === (IN_A | IN_B)) parts.push(point(tracer.node(graph.westmost[node])));
  }
  return parts;
}

/** Beside a node's membership: it is already part of the result. */
const COVERED = 4;

/** Whether an edge ends at a rounded crossing, and is no longer than that rounding. It stands for a point. */
function isSpeck({ linework: { xy, marks }, tail }: Graph, h: number): boolean {
  const v = tail[h];
  if (tail[h + 1] !== v + 1 || !((marks[v] | marks[v + 1]) & INSERTED)) return false;
  const rounding = 2 ** -54 * Math.max(Math.abs(xy[2 * v]), Math.abs(xy[2 * v + 1]));
  return Math.abs(xy[2 * v + 2] - xy[2 * v]) <= rounding && Math.abs(xy[2 * v + 3] - xy[2 * v + 1]) <= rounding;
}

/** Lets one node speak for all that specks join. */
function contract({ origin, nodeCount }: Graph, specks: readonly number[], nodeIn: Uint8Array): void {
  const joined = new DisjointSets(nodeCount);
  for (const h of specks) joined.join(origin[h], origin[h + 1]);
  for (let node = 0; node < nodeCount; node++) {
    const speaker = joined.find(node);
    nodeIn[speaker] |= nodeIn[node];
    if (speaker !== node) nodeIn[node] = COVERED;
  }
}
