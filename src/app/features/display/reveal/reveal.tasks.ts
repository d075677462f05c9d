import { editGeometry } from '../../../../geometry/editor.ts';
import type { Envelope } from '../../../../geometry/envelope.ts';
import { sequence } from '../../../../geometry/sequence.ts';
import type { Geometry, PartPath, Position, Sequence } from '../../../../geometry/types.ts';
import { EXTERIOR, INTERIOR, locateInRing } from '../../../../kernel/ring-location.ts';
import { findGaps, type Gap, joinContacts, trueWidth } from './gaps.ts';
import { type Edge, Mesh, type Node, type Scale, type Strand } from './mesh.ts';
import { isPushed, keepTruthful, pushedPlace, widenGaps } from './pushing.ts';

export interface RevealInput {
  readonly geometries: readonly Geometry[];
  /** What is in view, in the data's coordinates. */
  readonly box: Envelope;
  readonly scale: Scale;
}

/** Some vertices of the geometry with the index `shape`. */
export interface GapSide {
  readonly shape: number;
  readonly part: PartPath;
  readonly ring: number;
  readonly vertices: readonly number[];
}

export interface RevealedGap {
  readonly vertex: GapSide;
  /** A vertex, or the two ends of an edge. */
  readonly other: GapSide;
  readonly relation: 'from' | 'left of' | 'right of' | 'inside' | 'outside';
  /** The true width, in the data's units. */
  readonly width: number;
  /** Where the vertex is drawn, and the nearest place of the other. */
  readonly ends: readonly [Position, Position];
  /** False where there is no room to widen it without changing the topology. */
  readonly widened: boolean;
}

export interface Revelation {
  /** What to draw for each geometry, or null where that is the geometry itself. */
  readonly pictures: readonly (Geometry | null)[];
  /** The true X and Y of each pushed vertex, then the drawn ones. */
  readonly moves: Float64Array;
  /** The narrowest ones, narrowest first. */
  readonly gaps: readonly RevealedGap[];
  readonly count: number;
}

const MOST_STATED = 200;

function sideOf({ shape, part, ring }: Strand, vertices: number[]): GapSide {
  return { shape, part, ring, vertices };
}

function describe(gap: Gap, scale: Scale): RevealedGap[] {
  const { node, edge, from, to, side } = gap;
  if (!node.free) return [];
  const [at, start, end] = [node, from, to ?? from].map((place) => pushedPlace(place, scale));
  const [dx, dy] = [(end[0] - start[0]) * scale[0], (end[1] - start[1]) * scale[1]];
  const ahead = ((at[0] - start[0]) * scale[0] * dx + (at[1] - start[1]) * scale[1] * dy) / (dx * dx + dy * dy);
  const along = Math.min(Math.max(ahead || 0, 0), 1);
  const foot: Position = [start[0] + along * (end[0] - start[0]), start[1] + along * (end[1] - start[1])];
  const { strand, vertex } = edge;
  const ofNode =
    from === edge.nodes[0]
      ? sideOf(strand, [vertex])
      : from === edge.nodes.at(-1) || !from.free
        ? sideOf(strand, [vertex + 1])
        : sideOf(from.free.strand, [from.free.vertex]);
  const location = to && strand.isRing ? locateInRing(strand.coordinates, node.x, node.y) : undefined;
  const inRing = location === INTERIOR ? 'inside' : location === EXTERIOR && 'outside';
  return [
    {
      vertex: sideOf(node.free.strand, [node.free.vertex]),
      other: to ? sideOf(strand, [vertex, vertex + 1]) : ofNode,
      relation: to ? inRing || (side > 0 ? 'left of' : 'right of') : 'from',
      width: trueWidth(gap),
      ends: [at, foot],
      widened: [node, from, to ?? from].some(isPushed),
    },
  ];
}

/** One gap for each node, its narrowest; and one for a pair of nodes that are each other's. */
function narrowest(gaps: readonly Gap[]): Gap[] {
  const byNode = new Map<Node, Gap>();
  const seen = new Set<Node>();
  for (const gap of gaps) {
    const mirror = gap.to ? undefined : byNode.get(gap.from);
    if (!seen.has(gap.node) && !(mirror && !mirror.to && mirror.from === gap.node)) byNode.set(gap.node, gap);
    seen.add(gap.node);
  }
  return [...byNode.values()].sort((p, q) => p.pixels - q.pixels);
}

function pictureOf(g: Geometry, mesh: Mesh, bent: ReadonlyMap<Sequence, Edge[]>, scale: Scale): Geometry {
  return editGeometry(g, (coordinates) => {
    const edges = bent.get(coordinates);
    if (!edges) return coordinates;
    const contacts = new Map(edges.map(({ vertex, nodes }) => [vertex, nodes.slice(1, -1)]));
    const { values, dimension } = coordinates;
    const drawn: number[] = [];
    for (let i = 0; i < values.length; i += dimension) {
      const node = mesh.find(values[i], values[i + 1]);
      drawn.push(...(node ? pushedPlace(node, scale) : [values[i], values[i + 1]]));
      for (const contact of contacts.get(i / dimension) ?? []) drawn.push(...pushedPlace(contact, scale));
    }
    return sequence(drawn);
  });
}

/**
 * Draws apart what is too close for the eye: each vertex within two pixels of another vertex or an edge is pushed away
 * on its true side. Exact contacts stay closed, and no push changes how any two edges meet.
 */
export function reveal({ geometries, box, scale }: RevealInput): Revelation {
  const mesh = new Mesh(geometries, box, scale);
  joinContacts(mesh, scale);
  const gaps = findGaps(mesh, box, scale);
  widenGaps(gaps, scale);
  keepTruthful(mesh, scale);

  const bent = new Map<Sequence, Edge[]>();
  for (const edge of mesh.knownEdges().filter(({ nodes }) => nodes.some(isPushed))) {
    const edges = bent.get(edge.strand.coordinates) ?? [];
    edges.push(edge);
    bent.set(edge.strand.coordinates, edges);
  }
  const stated = narrowest(gaps);
  return {
    pictures: geometries
      .map((g) => pictureOf(g, mesh, bent, scale))
      .map((picture, i) => (picture === geometries[i] ? null : picture)),
    moves: new Float64Array(
      [...mesh.freeNodes].filter(isPushed).flatMap((node) => [node.x, node.y, ...pushedPlace(node, scale)]),
    ),
    gaps: stated.slice(0, MOST_STATED).flatMap((gap) => describe(gap, scale)),
    count: stated.length,
  };
}
