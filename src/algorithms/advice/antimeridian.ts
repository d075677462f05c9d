import { collect, lineString } from '../../geometry/constructors.ts';
import { closeSequence, sequenceFromVertices, sequenceLength, vertexAt } from '../../geometry/sequence.ts';
import { withoutRepeats } from '../../geometry/sequence-builder.ts';
import type { Geometry, Primitive, Sequence } from '../../geometry/types.ts';
import { cutAtAntimeridian, polygonsOnMap, type Vertex } from '../geodesic/antimeridian.ts';
import { positionText, sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import type { Advice } from './advice.ts';
import type { Outline } from './outline.ts';

/** Coordinates that only look like degrees need a longer step than half the world to be taken for a jump. */
const LEAST_STEP = { known: 180, guessed: 270 };
const WHOLE_WORLD = 359;

function isJump(outline: Outline, edge: number, known: boolean): boolean {
  const step = Math.abs(outline.x(edge + 1) - outline.x(edge));
  if (step <= LEAST_STEP[known ? 'known' : 'guessed']) return false;
  if (Math.min(Math.abs(outline.y(edge)), Math.abs(outline.y(edge + 1))) >= 90) return false;
  if (step < WHOLE_WORLD) return true;
  // The side of a box round the world, or Antarctica's bottom edge, is reached along the map's edges or stands alone.
  const comesAlongEdge = (corner: number, steps: number): boolean => {
    const next = outline.step(corner, steps);
    return next < 0 || outline.x(next) === outline.x(corner);
  };
  const alone = outline.edges === 1;
  return alone ? step < 360 : !(comesAlongEdge(edge, -1) && comesAlongEdge(edge + 1, 1));
}

/** The edges that run the long way round the map, between places that are near each other across longitude 180. */
export function jumpsOf(outline: Outline, known: boolean): number[] {
  const jumps: number[] = [];
  for (let edge = 0; edge < outline.edges; edge++) if (isJump(outline, edge, known)) jumps.push(edge);
  return jumps;
}

export function* antimeridianJumps(jumps: ReadonlyMap<Outline, readonly number[]>): Generator<Advice> {
  for (const [outline, edges] of jumps) {
    for (const edge of edges) {
      const ends = `from ${positionText(outline.place(edge))} to ${positionText(outline.place(edge + 1))}`;
      yield {
        kind: 'antimeridian-jump',
        at: outline.place(edge),
        message: sentence(`${nameOf(outline)} runs the long way round the map ${ends}, not across the antimeridian`),
        sites: [outline.edgeSite(edge)],
        fix: { label: 'Cut at the antimeridian', action: 'cut-at-antimeridian', part: outline.part },
      };
    }
  }
}

/** The vertices, and one more where a jump would cross the antimeridian if it ran straight, as in RFC 7946, 3.1.9. */
function withCrossings(path: Sequence): Vertex[] {
  const vertices: Vertex[] = [vertexAt(path, 0)];
  for (let i = 1; i < sequenceLength(path); i++) {
    const [from, to] = [vertexAt(path, i - 1), vertexAt(path, i)];
    const [here, there] = [180 - Math.abs(from[0]), 180 - Math.abs(to[0])];
    if (Math.abs(to[0] - from[0]) > 180 && here > 0 && there > 0) {
      const between = from.map((value, k) => value + ((to[k] - value) * here) / (here + there));
      vertices.push(between.with(0, 180 * Math.sign(from[0])));
    }
    vertices.push(to);
  }
  return vertices;
}

/** A line or polygon as its pieces on either side of the antimeridian. */
export function cutPart(part: Primitive): Geometry {
  const { layout } = part;
  if (part.type === 'Polygon') {
    const rings = part.rings.filter((ring) => ring.values.length > 0).map(closeSequence);
    return collect(polygonsOnMap(rings.map(withCrossings), layout), { layout });
  }
  const pieces = cutAtAntimeridian(withCrossings(part.coordinates)).map((piece) => sequenceFromVertices(piece, layout));
  const lines = pieces.filter((piece) => sequenceLength(withoutRepeats(piece)) > 1).map((piece) => lineString(piece));
  return collect(lines, { layout });
}
