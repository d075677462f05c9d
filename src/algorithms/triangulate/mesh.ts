import { sequenceLength, withLayout } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { orient } from '../../kernel/orientation.ts';
import { inCircle } from './in-circle.ts';

/**
 * A subdivision of the plane by straight edges between given vertices, after Guibas and Stolfi (1985). Edge `e` and
 * its reverse `e ^ 1` are a pair, and keep their numbers when they are flipped. A face lies to the left of its edges.
 */
export class Mesh {
  readonly vertices: Sequence;
  /** The vertex that each edge leaves; -1 for a number that is not in use. */
  readonly origin: Int32Array;
  /** The next edge anticlockwise round the same origin, and the next clockwise. */
  readonly after: Int32Array;
  readonly before: Int32Array;
  /** One edge that leaves each vertex. */
  readonly leaving: Int32Array;
  /** 1 for the edges that have the unbounded face on their left. */
  readonly outer: Uint8Array;
  private readonly xy: Float64Array;
  private readonly spare: number[] = [];
  private used = 0;

  constructor(vertices: Sequence) {
    const count = sequenceLength(vertices);
    this.vertices = vertices;
    this.origin = new Int32Array(6 * count).fill(-1);
    this.after = new Int32Array(6 * count);
    this.before = new Int32Array(6 * count);
    this.outer = new Uint8Array(6 * count);
    this.leaving = new Int32Array(count);
    this.xy = withLayout(vertices, 'XY').values;
  }

  target(edge: number): number {
    return this.origin[edge ^ 1];
  }

  /** The edge that follows this one round its face. */
  next(edge: number): number {
    return this.before[edge ^ 1];
  }

  /** The third corner of the edge's triangle. */
  apex(edge: number): number {
    return this.target(this.after[edge]);
  }

  /** Positive if the vertices run anticlockwise. */
  turn(a: number, b: number, c: number): number {
    const { xy } = this;
    return orient(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  /** Whether `d` is strictly inside the circle through the anticlockwise `a`, `b` and `c`. */
  inCircle(a: number, b: number, c: number, d: number): boolean {
    return d !== a && d !== b && d !== c && inCircle(this.xy, a, b, c, d);
  }

  /** A new edge that is joined to nothing. */
  add(from: number, to: number): number {
    const edge = this.spare.pop() ?? 2 * this.used++;
    this.start(edge, from);
    this.start(edge ^ 1, to);
    return edge;
  }

  /** Joins the rings of edges round two origins, or parts them if they are one. */
  splice(a: number, b: number): void {
    const { after, before } = this;
    const afterA = after[a];
    after[a] = after[b];
    after[b] = afterA;
    before[after[a]] = a;
    before[afterA] = b;
  }

  /** A new edge across a face, from the target of `a` to the origin of `b`. */
  connect(a: number, b: number): number {
    const edge = this.add(this.target(a), this.origin[b]);
    this.splice(edge, this.next(a));
    this.splice(edge ^ 1, b);
    return edge;
  }

  remove(edge: number): void {
    this.detach(edge);
    this.detach(edge ^ 1);
    this.spare.push(edge);
  }

  /** Makes the edge the other diagonal of its two triangles. */
  flip(edge: number): void {
    const right = this.before[edge];
    const left = this.after[edge] ^ 1;
    this.remove(edge);
    this.connect(right, left);
  }

  /** One edge of each bounded face, all of which are triangles. */
  triangles(): number[] {
    const found: number[] = [];
    for (let edge = 0; edge < this.origin.length; edge++) {
      if (this.origin[edge] < 0 || this.outer[edge]) continue;
      if (edge < this.next(edge) && edge < this.next(this.next(edge))) found.push(edge);
    }
    return found;
  }

  private start(edge: number, vertex: number): void {
    this.origin[edge] = vertex;
    this.after[edge] = edge;
    this.before[edge] = edge;
    this.leaving[vertex] = edge;
  }

  private detach(edge: number): void {
    this.leaving[this.origin[edge]] = this.before[edge];
    this.splice(edge, this.before[edge]);
    this.origin[edge] = -1;
  }
}
