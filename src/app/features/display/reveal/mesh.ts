import Flatbush from 'flatbush';
import type { Envelope } from '../../../../geometry/envelope.ts';
import { sequenceLength } from '../../../../geometry/sequence.ts';
import { forEachSequence } from '../../../../geometry/traversal.ts';
import type { Geometry, PartPath, Sequence } from '../../../../geometry/types.ts';

/** A ring, a line or a point of one of the geometries. */
export interface Strand {
  /** The index of its geometry. */
  readonly shape: number;
  readonly part: PartPath;
  readonly ring: number;
  readonly isRing: boolean;
  readonly coordinates: Sequence;
}

/** One place in the plane. All vertices there share it, so they stay together when it is pushed. */
export interface Node {
  readonly x: number;
  readonly y: number;
  /** How far it is pushed, in pixels, with Y upward. */
  pushX: number;
  pushY: number;
  /** One of its vertices, if it stands clear enough of its neighbours along the line to be pushed. */
  free?: { readonly strand: Strand; readonly vertex: number };
}

/** The edge from `vertex` to the next, or a point as an edge without length. */
export interface Edge {
  readonly strand: Strand;
  readonly vertex: number;
  /** Its two ends, and between them in order the nodes that lie exactly on it. */
  readonly nodes: Node[];
}

/** Pixels per unit of X and of Y. */
export type Scale = readonly [number, number];

/**
 * The ends of an edge of `LONG_EDGE` pixels are free, and so are the vertices of up to `SHORT_RUN` shorter edges between
 * two such. Longer runs of short edges are a crowd: detail too fine for this zoom.
 */
const [LONG_EDGE, SHORT_RUN] = [8, 4];
/** While there are no more specks than this (rings and lines of a few vertices, all crowded), they are free too. */
const [MOST_SPECKS, SPECK_VERTICES] = [40, 8];

/** The edges of some geometries within a box, and their nodes. Both are made only when they are asked for. */
export class Mesh {
  readonly freeNodes = new Set<Node>();
  readonly #nodes = new Map<number, Map<number, Node>>();
  readonly #edges = new Map<number, Edge>();
  readonly #strands: Strand[] = [];
  readonly #vertices: number[] = [];
  readonly #index: Flatbush | undefined;

  constructor(geometries: readonly Geometry[], box: Envelope, scale: Scale) {
    const specks: Strand[] = [];
    geometries.forEach((g, shape) => {
      forEachSequence(g, (coordinates, owner, ring, path) => {
        const strand = { shape, part: [...path], ring, isRing: owner.type === 'Polygon', coordinates };
        if (this.#add(strand, box, scale) === 'crowded' && sequenceLength(coordinates) <= SPECK_VERTICES)
          specks.push(strand);
      });
    });
    if (specks.length <= MOST_SPECKS) for (const strand of specks) this.#free(strand, 0, SPECK_VERTICES);
    if (this.freeNodes.size === 0) return;
    this.#index = new Flatbush(this.#vertices.length);
    for (const [id, vertex] of this.#vertices.entries()) {
      const [x0, y0, x1, y1] = ordinatesOf(this.#strands[id].coordinates, vertex);
      this.#index.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }
    this.#index.finish();
  }

  /** The node at a place, if one has been made. */
  find(x: number, y: number): Node | undefined {
    return this.#nodes.get(x)?.get(y);
  }

  edgesIn(minX: number, minY: number, maxX: number, maxY: number): Edge[] {
    return (this.#index?.search(minX, minY, maxX, maxY) ?? []).map((id) => this.#edge(id));
  }

  /** The edges that have been asked for. */
  knownEdges(): Edge[] {
    return [...this.#edges.values()];
  }

  #add(strand: Strand, { minX, minY, maxX, maxY }: Envelope, [perX, perY]: Scale): 'unseen' | 'crowded' | 'clear' {
    const { values, dimension } = strand.coordinates;
    const count = values.length / dimension;
    const step = count > 1 ? dimension : 0;
    let found: 'unseen' | 'crowded' | 'clear' = 'unseen';
    let runStart = 0;
    for (let vertex = 0, i = 0; vertex < (count > 1 ? count - 1 : count); vertex++, i += dimension) {
      const x0 = values[i];
      const x1 = values[i + step];
      const y0 = values[i + 1];
      const y1 = values[i + step + 1];
      if (Math.min(x0, x1) > maxX || Math.max(x0, x1) < minX || Math.min(y0, y1) > maxY || Math.max(y0, y1) < minY)
        continue;
      if (x0 * 0 + x1 * 0 + y0 * 0 + y1 * 0 !== 0) continue;
      this.#strands.push(strand);
      this.#vertices.push(vertex);
      if (count === 1 || Math.abs(x1 - x0) * perX + Math.abs(y1 - y0) * perY >= LONG_EDGE) {
        const last = count - vertex - 2 <= SHORT_RUN ? count : vertex + 1;
        this.#free(strand, vertex - runStart <= SHORT_RUN ? runStart : vertex, last);
        runStart = vertex + 1;
        found = 'clear';
      } else if (found === 'unseen') found = 'crowded';
    }
    return found;
  }

  #free(strand: Strand, first: number, last: number): void {
    const { values, dimension } = strand.coordinates;
    for (let vertex = Math.max(first, 0); vertex <= last && vertex * dimension < values.length; vertex++) {
      const [x, y] = [values[vertex * dimension], values[vertex * dimension + 1]];
      if (x * 0 + y * 0 !== 0) continue;
      const node = this.#node(x, y);
      node.free ??= { strand, vertex };
      this.freeNodes.add(node);
    }
  }

  #node(x: number, y: number): Node {
    const column = this.#nodes.get(x) ?? new Map<number, Node>();
    const node = column.get(y) ?? { x, y, pushX: 0, pushY: 0 };
    this.#nodes.set(x, column.set(y, node));
    return node;
  }

  #edge(id: number): Edge {
    const known = this.#edges.get(id);
    if (known) return known;
    const [strand, vertex] = [this.#strands[id], this.#vertices[id]];
    const [x0, y0, x1, y1] = ordinatesOf(strand.coordinates, vertex);
    const edge = { strand, vertex, nodes: [this.#node(x0, y0), this.#node(x1, y1)] };
    this.#edges.set(id, edge);
    return edge;
  }
}

function ordinatesOf({ values, dimension }: Sequence, vertex: number): [number, number, number, number] {
  const i = vertex * dimension;
  const j = i + dimension < values.length ? i + dimension : i;
  return [values[i], values[i + 1], values[j], values[j + 1]];
}
