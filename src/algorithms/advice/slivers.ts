import { emptyEnvelope, extendEnvelope } from '../../geometry/envelope.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { pickVertices } from '../../geometry/sequence-builder.ts';
import type { Sequence } from '../../geometry/types.ts';
import { signedRingArea } from '../measure/area.ts';
import { norm, sequencePathLength } from '../measure/length.ts';
import { sentence } from '../validity/report.ts';
import { nameOf } from '../validity/vertex-checks.ts';
import { type Advice, roughly } from './advice.ts';
import type { Outline } from './outline.ts';
import { isSpike } from './spikes.ts';

// A river or a road is thin too, but whoever drew it spaced the vertices to suit its width. So a ring is a sliver when
// it is far narrower than both its length and its own edges, or narrower than anything real is for its length.
const LENGTHS = 500;
const EDGES = 50;
const LENGTHS_ALONE = 1e5;

/** Twice the area over the perimeter, which for a long strip is its width. */
function meanWidth(ring: Sequence): number {
  return (2 * Math.abs(signedRingArea(ring))) / sequencePathLength(closeSequence(ring));
}

function extent(ring: Sequence): number {
  const { minX, minY, maxX, maxY } = extendEnvelope(emptyEnvelope(), ring);
  return norm(maxX - minX, maxY - minY);
}

function isThin(ring: Sequence, edges: number): boolean {
  const width = meanWidth(ring);
  const lengths = extent(ring) / width;
  if (!(width > 0 && lengths >= LENGTHS)) return false;
  return lengths >= LENGTHS_ALONE || sequencePathLength(ring) / edges >= EDGES * width;
}

/** A long enough spike makes any ring thin on average. */
function hasBody(outline: Outline): boolean {
  const corners = Array.from({ length: outline.corners }, (_, corner) => corner);
  const blunt = corners.filter((corner) => !isSpike(outline, corner)).map((corner) => outline.vertexOf(corner));
  return blunt.length > 2 && meanWidth(pickVertices(outline.coordinates, blunt)) > 4 * meanWidth(outline.coordinates);
}

export function isSliver(outline: Outline): boolean {
  return outline.isArea && isThin(outline.coordinates, outline.edges) && !hasBody(outline) && outline.isSound();
}

/** The sliver that is all there is has no fix: removing it would leave nothing. */
export function* slivers(thin: Iterable<Outline>, parts: number): Generator<Advice> {
  for (const outline of thin) {
    const { coordinates, role } = outline;
    const size = `${roughly(extent(coordinates))} long, but on average ${roughly(meanWidth(coordinates))} wide`;
    const label = role === 'hole' ? 'Fill the hole' : 'Remove the part';
    yield {
      kind: 'sliver',
      at: outline.place(0),
      message: sentence(`${nameOf(outline)} is ${size}`),
      sites: [outline.site()],
      ...((role === 'hole' || parts > 1) && { fix: { label, action: 'remove', site: outline.site() } }),
    };
  }
}
