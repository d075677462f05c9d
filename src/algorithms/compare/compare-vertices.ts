import { hasM, hasZ, vertexAt } from '../../geometry/sequence.ts';
import type { Geometry, PartPath } from '../../geometry/types.ts';
import type { Gap } from '../distance/gap.ts';
import { hausdorffGap } from '../distance/hausdorff.ts';
import { pairVertices } from './pairing.ts';
import { VertexList } from './vertex-list.ts';

/** A vertex and where it stands in its geometry. Every index counts from 0. */
export interface ComparedVertex {
  readonly part: PartPath;
  /** 0 for a shell, a line or a point; holes count from 1. */
  readonly ring: number;
  readonly vertex: number;
  /** X, Y, and any Z and M. */
  readonly ordinates: readonly number[];
}

export interface VertexMove {
  readonly from: ComparedVertex;
  readonly to: ComparedVertex;
  /** In the plane, so 0 if only Z or M changed. */
  readonly distance: number;
}

export interface Comparison {
  /** The number of vertices that are in both, exactly. */
  readonly unchanged: number;
  readonly moved: readonly VertexMove[];
  /** Those of B alone. */
  readonly added: readonly ComparedVertex[];
  /** Those of A alone. */
  readonly removed: readonly ComparedVertex[];
  /** The discrete Hausdorff distance, with its ends on A and on B. */
  readonly largestGap: Gap;
}

function describe(list: VertexList, index: number): ComparedVertex {
  const { coordinates, part, ring, start } = list.pathOf(index);
  return { part, ring, vertex: index - start, ordinates: vertexAt(coordinates, index - start) };
}

/** NaN where the vertex has none. */
function ordinate(list: VertexList, index: number, name: 'Z' | 'M'): number {
  const { coordinates, start } = list.pathOf(index);
  const { values, dimension, layout } = coordinates;
  if (!(name === 'Z' ? hasZ : hasM)(layout)) return Number.NaN;
  return values[(index - start) * dimension + (name === 'Z' ? 2 : dimension - 1)] + 0;
}

/**
 * Which vertices of `a` moved or went, and which came, to give `b`. The order of parts and the start and direction of
 * rings make no difference, and a closing vertex is not counted twice. Vertices at the same place are the same vertex;
 * the others are paired by nearness and by their neighbours, which is a judgement. Empty and invalid input is compared
 * as it stands, but a NaN vertex or two different SRIDs are refused.
 */
export function compareVertices(a: Geometry, b: Geometry): Comparison {
  const [ours, theirs] = [new VertexList(a), new VertexList(b)];
  const largestGap = hausdorffGap(a, b);
  pairVertices(ours, theirs);
  const moved: VertexMove[] = [];
  let unchanged = 0;
  for (const [v, w] of ours.partners.entries()) {
    if (w < 0) continue;
    const distance = ours.distance(v, theirs, w);
    const keeps = (name: 'Z' | 'M'): boolean => Object.is(ordinate(ours, v, name), ordinate(theirs, w, name));
    if (distance === 0 && keeps('Z') && keeps('M')) unchanged++;
    else moved.push({ from: describe(ours, v), to: describe(theirs, w), distance });
  }
  const [removed, added] = [ours, theirs].map((list) => list.free().map((index) => describe(list, index)));
  return { unchanged, moved, added, removed, largestGap };
}
