import { requireFiniteVertices } from '../../geometry/operands.ts';
import { isClosed, sequenceLength } from '../../geometry/sequence.ts';
import { forEachSequence, vertexCount } from '../../geometry/traversal.ts';
import type { Geometry, PartPath, Sequence } from '../../geometry/types.ts';
import { norm } from '../measure/length.ts';

/** The vertices from `start` up to `end` of a list. */
export interface Path {
  readonly coordinates: Sequence;
  readonly part: PartPath;
  readonly ring: number;
  readonly closed: boolean;
  readonly start: number;
  readonly end: number;
}

/** A geometry's vertices in one row, each with its partner in another. A closing vertex counts as the first one. */
export class VertexList {
  readonly paths: Path[] = [];
  readonly xy: Float64Array;
  readonly count: number;
  /** For each vertex, its partner's number or -1. */
  readonly partners: Int32Array;
  private readonly owners: Int32Array;

  constructor(g: Geometry) {
    requireFiniteVertices(g);
    this.xy = new Float64Array(2 * vertexCount(g));
    this.owners = new Int32Array(this.xy.length / 2);
    let count = 0;
    forEachSequence(g, (coordinates, _, ring, path) => {
      const { values, dimension } = coordinates;
      const closed = sequenceLength(coordinates) > 2 && isClosed(coordinates);
      const start = count;
      for (let i = 0; i < values.length - (closed ? dimension : 0); i += dimension, count++) {
        this.xy[2 * count] = values[i];
        this.xy[2 * count + 1] = values[i + 1];
        this.owners[count] = this.paths.length;
      }
      if (count > start) this.paths.push({ coordinates, part: [...path], ring, closed, start, end: count });
    });
    this.count = count;
    this.partners = new Int32Array(count).fill(-1);
  }

  x(vertex: number): number {
    return this.xy[2 * vertex];
  }

  y(vertex: number): number {
    return this.xy[2 * vertex + 1];
  }

  pathOf(vertex: number): Path {
    return this.paths[this.owners[vertex]];
  }

  /** The next vertex along the path in a direction, 1 or -1; or -1 at the end of an open one. */
  next(vertex: number, direction: number): number {
    const { start, end, closed } = this.pathOf(vertex);
    const to = vertex + direction;
    if (to >= start && to < end) return to;
    return closed ? (to < start ? end - 1 : start) : -1;
  }

  isFree(vertex: number): boolean {
    return vertex >= 0 && this.partners[vertex] < 0;
  }

  free(): number[] {
    const vertices: number[] = [];
    for (let vertex = 0; vertex < this.count; vertex++) if (this.partners[vertex] < 0) vertices.push(vertex);
    return vertices;
  }

  distance(vertex: number, other: VertexList, theirs: number): number {
    return norm(this.x(vertex) - other.x(theirs), this.y(vertex) - other.y(theirs));
  }

  /** The length of the longer edge at a vertex; Infinity for a point. */
  reach(vertex: number): number {
    const neighbours = [this.next(vertex, -1), this.next(vertex, 1)].filter((neighbour) => neighbour >= 0);
    if (neighbours.length === 0) return Infinity;
    return Math.max(...neighbours.map((neighbour) => this.distance(vertex, this, neighbour)));
  }
}
