import { polygon } from '../../geometry/constructors.ts';
import { closeSequence, isClosed, sequenceLength } from '../../geometry/sequence.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, PartPath, Position, Sequence } from '../../geometry/types.ts';
import { positionAt, samePlace } from '../../geometry/vertices.ts';
import { norm } from '../measure/length.ts';
import type { ProblemSite } from '../validity/problem.ts';
import { isValid } from '../validity/validate.ts';
import type { Source } from '../validity/vertex-checks.ts';

/**
 * A line or ring as its corners. A corner is a run of vertices at one place, and a closed outline's last vertex belongs
 * to its first corner. Edge `c` leads from corner `c` to the next.
 */
export class Outline implements Source {
  readonly coordinates: Sequence;
  readonly role: Source['role'];
  readonly part: PartPath;
  readonly ring: number;
  readonly closed: boolean;
  readonly corners: number;
  readonly edges: number;
  /** The first vertex of each run, and then the number of vertices. */
  private readonly starts: number[] = [0];
  private sound: boolean | undefined;

  constructor({ coordinates, role, part, ring }: Source) {
    this.coordinates = coordinates;
    this.role = role;
    this.part = part;
    this.ring = ring;
    const count = sequenceLength(coordinates);
    for (let i = 1; i < count; i++) if (!samePlace(coordinates, i, i - 1)) this.starts.push(i);
    this.edges = this.starts.length - 1;
    this.closed = this.edges > 0 && isClosed(coordinates);
    this.corners = this.closed ? this.edges : this.edges + 1;
    this.starts.push(count);
  }

  get isArea(): boolean {
    return this.role === 'shell' || this.role === 'hole';
  }

  /** The fewest corners that it can do with. */
  get fewest(): number {
    return this.role === 'line' ? 2 : 3;
  }

  /** The corner or edge so many steps on, or -1 past the end of an open outline. */
  step(corner: number, steps: number): number {
    const to = corner + steps;
    if (this.closed) return ((to % this.corners) + this.corners) % this.corners;
    return to >= 0 && to < this.corners ? to : -1;
  }

  vertexOf(corner: number): number {
    return this.starts[corner];
  }

  x(corner: number): number {
    return this.coordinates.values[this.starts[corner] * this.coordinates.dimension];
  }

  y(corner: number): number {
    return this.coordinates.values[this.starts[corner] * this.coordinates.dimension + 1];
  }

  place(corner: number): Position {
    return positionAt(this.coordinates, this.starts[corner]);
  }

  /** 0 for an edge that is not there. */
  edgeLength(edge: number): number {
    return edge < 0 || edge >= this.edges ? 0 : norm(this.x(edge + 1) - this.x(edge), this.y(edge + 1) - this.y(edge));
  }

  /** Every vertex of these corners; with none, the outline as a whole. */
  site(...corners: number[]): ProblemSite {
    const runs = corners.flatMap((corner) => (corner === 0 && this.closed ? [0, this.edges] : [corner]));
    const vertices = runs.flatMap((run) =>
      Array.from({ length: this.starts[run + 1] - this.starts[run] }, (_, i) => this.starts[run] + i),
    );
    return { part: this.part, ring: this.ring, vertices: [...new Set(vertices)].sort((p, q) => p - q) };
  }

  /** The two ends of an edge. */
  edgeSite(edge: number): ProblemSite {
    return { part: this.part, ring: this.ring, vertices: [this.starts[edge + 1] - 1, this.starts[edge + 1]] };
  }

  /** Whether it has one inside. The area and the direction of a ring that crosses itself mean nothing. */
  isSound(): boolean {
    this.sound ??= isValid(polygon([closeSequence(this.coordinates)]), { selfTouchingRingsFormHoles: true });
    return this.sound;
  }
}

function isFiniteInPlane({ values, dimension }: Sequence): boolean {
  for (let i = 0; i < values.length; i += dimension) if (values[i] * 0 + values[i + 1] * 0 !== 0) return false;
  return true;
}

/** The lines and rings, but for those that are collapsed or hold a NaN: `validate` has said all there is to say. */
export function outlinesOf(g: Geometry): Outline[] {
  const outlines: Outline[] = [];
  forEachSequence(g, (coordinates, { type }, ring, path) => {
    if (type === 'Point' || !isFiniteInPlane(coordinates)) return;
    const role = type === 'Polygon' ? (ring === 0 ? 'shell' : 'hole') : type === 'LineString' ? 'line' : 'ring';
    const outline = new Outline({ coordinates, role, part: [...path], ring });
    if (outline.corners >= outline.fewest) outlines.push(outline);
  });
  return outlines;
}
