import { area, signedRingArea } from '../../../algorithms/measure/area.ts';
import { length, norm, sequencePathLength } from '../../../algorithms/measure/length.ts';
import { closeSequence, isClosed, sequenceLength } from '../../../geometry/sequence.ts';
import { dimension, forEachSequence, isCollection, vertexCount } from '../../../geometry/traversal.ts';
import type { Geometry, PartPath, Sequence } from '../../../geometry/types.ts';
import { ringOrientation } from '../../../kernel/orientation.ts';
import type { Site } from '../../state/pointing.ts';

/** Something that a geometry is made of, or the geometry itself. */
export type Piece = { readonly path: PartPath } & (
  | { readonly kind: 'part'; readonly part: Geometry }
  | { readonly kind: 'ring'; readonly coordinates: Sequence; readonly ring: number }
  | { readonly kind: 'vertex'; readonly coordinates: Sequence; readonly ring: number; readonly vertex: number }
);

export type Measure = 'vertices' | 'area' | 'length' | 'direction';

export function memberCount(piece: Piece): number {
  if (piece.kind !== 'part') return piece.kind === 'ring' ? sequenceLength(piece.coordinates) : 0;
  const { part } = piece;
  if (isCollection(part)) return part.parts.length;
  return part.type === 'Polygon' ? part.rings.length : part.type === 'Point' ? 0 : sequenceLength(part.coordinates);
}

export function memberAt(piece: Piece, index: number): Piece {
  const { path } = piece;
  if (piece.kind !== 'part') return { ...piece, kind: 'vertex', vertex: index };
  const { part } = piece;
  if (isCollection(part)) return { kind: 'part', path: [...path, index], part: part.parts[index] };
  if (part.type === 'Polygon') return { kind: 'ring', path, coordinates: part.rings[index], ring: index };
  return { kind: 'vertex', path, coordinates: part.coordinates, ring: 0, vertex: index };
}

function measureVertex({ values, dimension: stride }: Sequence, vertex: number): number | undefined {
  const i = vertex * stride;
  return i + stride < values.length
    ? norm(values[i + stride] - values[i], values[i + stride + 1] - values[i + 1])
    : undefined;
}

function directionOf(part: Geometry): number | undefined {
  if (isCollection(part) || part.type === 'Point') return undefined;
  if (part.type === 'Polygon') return part.rings[0] && ringOrientation(part.rings[0]);
  return isClosed(part.coordinates) ? ringOrientation(part.coordinates) : undefined;
}

/**
 * Undefined where it does not apply. A vertex's length is that of the edge to the next, and a direction is 1 for
 * anticlockwise, -1 for clockwise and 0 for neither.
 */
export function measure(piece: Piece, name: Measure): number | undefined {
  if (piece.kind === 'vertex') return name === 'length' ? measureVertex(piece.coordinates, piece.vertex) : undefined;
  const isRing = piece.kind === 'ring';
  switch (name) {
    case 'vertices':
      return isRing ? sequenceLength(piece.coordinates) : vertexCount(piece.part);
    case 'area':
      if (isRing) return Math.abs(signedRingArea(piece.coordinates));
      return dimension(piece.part) === 2 ? area(piece.part) : undefined;
    case 'length':
      if (isRing) return sequencePathLength(closeSequence(piece.coordinates));
      return dimension(piece.part) > 0 ? length(piece.part) : undefined;
    case 'direction':
      return isRing ? ringOrientation(piece.coordinates) : directionOf(piece.part);
  }
}

/** The places that some pieces stand for. Vertices must be of one ring or line. */
export function sitesOf(pieces: readonly Piece[]): Site[] {
  const [first] = pieces;
  if (first?.kind === 'vertex') {
    const vertices = pieces.flatMap((piece) => (piece.kind === 'vertex' ? piece.vertex : [])).sort((p, q) => p - q);
    return [{ part: first.path, ring: first.ring, vertices }];
  }
  const sites: Site[] = [];
  for (const piece of pieces) {
    if (piece.kind !== 'part') sites.push({ part: piece.path, ring: piece.ring, vertices: [] });
    else
      forEachSequence(piece.part, (_, __, ring, path) =>
        sites.push({ part: [...piece.path, ...path], ring, vertices: [] }),
      );
  }
  return sites;
}
