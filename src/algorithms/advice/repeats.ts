import { sequenceLength } from '../../geometry/sequence.ts';
import type { Sequence } from '../../geometry/types.ts';
import { positionAt } from '../../geometry/vertices.ts';
import { positionText, sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import { type Advice, roughly } from './advice.ts';
import type { Outline } from './outline.ts';

/** An edge is next to nothing at this fraction of both the edges beside it, or at the second of either. */
const BESIDE_BOTH = 1e-4;
const BESIDE_EITHER = 1e-8;

/** Z and M count: a wall and a vehicle that waits have vertices at one place for a reason. */
function repeatsPrevious({ values, dimension }: Sequence, vertex: number): boolean {
  for (let i = vertex * dimension; i < (vertex + 1) * dimension; i++) {
    if (values[i] !== values[i - dimension] && !Object.is(values[i], values[i - dimension])) return false;
  }
  return true;
}

function* exactRepeats(outline: Outline): Generator<Advice> {
  const { coordinates, part, ring } = outline;
  const count = sequenceLength(coordinates);
  if (count === outline.edges + 1) return;
  for (let first = 0, end = 1; first < count; first = end++) {
    while (end < count && repeatsPrevious(coordinates, end)) end++;
    if (end - first === 1) continue;
    const vertices = Array.from({ length: end - first }, (_, i) => first + i);
    const at = positionAt(coordinates, first);
    const times = vertices.length === 2 ? 'twice' : `${vertices.length} times`;
    yield {
      kind: 'repeated-vertex',
      at,
      message: sentence(`${nameOf(outline)} has ${positionText(at)} ${times} in a row`),
      sites: [{ part, ring, vertices }],
      fix: { label: 'Remove the repeat', action: 'remove', site: { part, ring, vertices: vertices.slice(1) } },
    };
  }
}

function* nearRepeats(outline: Outline): Generator<Advice> {
  for (let edge = 0; edge < outline.edges; edge++) {
    const gap = outline.edgeLength(edge);
    const before = outline.edgeLength(outline.step(edge, -1));
    const after = outline.edgeLength(outline.step(edge, 1));
    const shorter = Math.min(before || after, after || before);
    if (gap >= Math.max(BESIDE_BOTH * shorter, BESIDE_EITHER * Math.max(before, after))) continue;
    // A ring keeps its start, and a line both of its ends.
    const spare = edge + 1 === outline.edges ? edge : edge + 1;
    const at = outline.place(spare);
    const fix = { label: 'Remove one of them', action: 'remove', site: outline.site(spare) } as const;
    yield {
      kind: 'repeated-vertex',
      at,
      message: sentence(
        `${nameOf(outline)} has two vertices in a row only ${roughly(gap)} apart, at ${positionText(at)}`,
      ),
      sites: [outline.edgeSite(edge)],
      ...(outline.corners > outline.fewest && { fix }),
    };
  }
}

/** Vertices that repeat the one before, or all but do. */
export function* repeatedVertices(outlines: readonly Outline[], slivers: ReadonlySet<Outline>): Generator<Advice> {
  for (const outline of outlines) {
    yield* exactRepeats(outline);
    if (!slivers.has(outline)) yield* nearRepeats(outline);
  }
}
