import type { ProblemKind } from '../../../algorithms/validity/problem.ts';

interface Explanation {
  readonly title: string;
  readonly why: string;
  readonly fix: string;
}

export const EXPLANATIONS: Record<ProblemKind, Explanation> = {
  'invalid-coordinate': {
    title: 'Invalid coordinate',
    why: 'NaN and infinity are nowhere in the plane, so the edges to this vertex have no course.',
    fix: 'Delete the vertex or correct it. It often comes from a failed reprojection or a division by zero.',
  },
  'ring-not-closed': {
    title: 'Ring not closed',
    why: 'A ring must end exactly where it starts, or it encloses nothing.',
    fix: 'Repeat the first vertex at the end. If the two ends differ by rounding alone, make the last equal the first.',
  },
  'too-few-points': {
    title: 'Too few points',
    why: 'A ring needs three distinct points to enclose an area, and a line needs two to have a length.',
    fix: 'Remove the collapsed ring or line, or restore its points. Rounding and simplifying often cause this.',
  },
  'self-intersection': {
    title: 'Self-intersection',
    why: 'Every edge must have the inside on one side and the outside on the other. Edges that cross or lie on each other do not.',
    fix: 'Move or reorder the vertices so that the edges stay apart, or split the shape there into separate parts.',
  },
  'ring-self-intersection': {
    title: 'Ring touches itself',
    why: 'A ring may pass through each point only once. Esri software writes a hole that touches the shell this way; OGC rules forbid it.',
    fix: 'Split the ring at that point: into a shell and a hole if the loop lies inside, or into two parts if it lies outside.',
  },
  'hole-outside-shell': {
    title: 'Hole outside shell',
    why: 'Every ring after the first is a hole, and a hole must lie inside its shell.',
    fix: 'Make the ring a part of a MultiPolygon, or put the outer ring first. A missing level of brackets often causes this.',
  },
  'nested-holes': {
    title: 'Nested holes',
    why: 'A hole inside a hole takes away area that is already gone.',
    fix: 'Delete the inner ring. If it is an island in a lake, make it a part of a MultiPolygon.',
  },
  'disconnected-interior': {
    title: 'Disconnected interior',
    why: 'The inside of a polygon must be one piece, and these touching rings cut it apart.',
    fix: 'Make each piece a part of a MultiPolygon, or move a vertex so that one of the touches opens.',
  },
  'nested-shells': {
    title: 'Nested shells',
    why: 'The parts of a MultiPolygon may not share any area, and this one lies inside another.',
    fix: 'Merge the parts with a union. If the inner one is meant as a hole, make it a ring of the outer part.',
  },
};
