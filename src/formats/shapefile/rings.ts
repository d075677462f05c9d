// Esri's formats list a polygon's rings in any order. Shells run clockwise and holes anticlockwise.
import { multiPolygon, polygon } from '../../geometry/constructors.ts';
import { reverseSequence } from '../../geometry/sequence.ts';
import type { Layout, MultiPolygon, Sequence } from '../../geometry/types.ts';
import { ringOrientation } from '../../kernel/orientation.ts';
import { EXTERIOR, INTERIOR } from '../../kernel/ring-location.ts';
import { LooseRing, ringSearch } from './ring-index.ts';

/**
 * Gives each hole to the smallest shell that holds it, or else to one that it crosses. `strays` counts the holes that
 * lie in no shell: as in GDAL, such a hole goes to the only shell, or else becomes a shell. No ring is changed.
 */
export function assembleByDirection(
  sequences: readonly Sequence[],
  layout: Layout,
): { geometry: MultiPolygon; strays: number } {
  if (sequences.length === 1) {
    return { geometry: multiPolygon([polygon(sequences)]), strays: ringOrientation(sequences[0]) > 0 ? 1 : 0 };
  }
  const rings = sequences.map((coordinates) => new LooseRing(coordinates));
  const shells = new Set(rings.filter(({ direction }, i) => direction < 0 || (direction === 0 && i === 0)));
  const near = ringSearch([...shells]);
  const shellOf = new Map<LooseRing, LooseRing>();
  let strays = 0;
  for (const ring of rings) {
    if (shells.has(ring)) continue;
    const candidates = near(ring);
    let shell = candidates.find((each) => each.holds(ring));
    if (ring.direction > 0) shell ??= candidates.find((each) => each.area >= ring.area && each.hasAny(ring, INTERIOR));
    if (ring.direction > 0 && !shell) {
      strays++;
      if (shells.size === 1) [shell] = shells;
    }
    if (shell) shellOf.set(ring, shell);
  }
  return { geometry: build(rings, shellOf, layout, (ring) => ring.coordinates), strays };
}

/**
 * Makes shells and holes alternate from the outside in, whichever way the rings run, and turns them the right way.
 * Only for a ring that crosses a larger one does direction decide: it is a hole if it runs as one, in a shell.
 */
export function assembleByContainment(sequences: readonly Sequence[], layout: Layout): MultiPolygon {
  const rings = sequences.map((coordinates) => new LooseRing(coordinates));
  const near = ringSearch(rings);
  const placed = new Set<LooseRing>();
  const shellOf = new Map<LooseRing, LooseRing>();
  for (const ring of rings.toSorted((a, b) => b.area - a.area)) {
    const parent = near(ring).find((each) => {
      if (!placed.has(each)) return false;
      if (ring.direction > 0 && each.direction < 0 && !shellOf.has(each) && each.hasAny(ring, INTERIOR)) return true;
      return each.holds(ring) && !each.hasAny(ring, EXTERIOR);
    });
    if (parent && !shellOf.has(parent)) shellOf.set(ring, parent);
    placed.add(ring);
  }
  return build(rings, shellOf, layout, (ring) =>
    ring.direction === (shellOf.has(ring) ? -1 : 1) ? reverseSequence(ring.coordinates) : ring.coordinates,
  );
}

function build(
  rings: readonly LooseRing[],
  shellOf: ReadonlyMap<LooseRing, LooseRing>,
  layout: Layout,
  coordinatesOf: (ring: LooseRing) => Sequence,
): MultiPolygon {
  const polygons = new Map(rings.filter((ring) => !shellOf.has(ring)).map((shell) => [shell, [coordinatesOf(shell)]]));
  for (const ring of rings) {
    const shell = shellOf.get(ring);
    if (shell) polygons.get(shell)?.push(coordinatesOf(ring));
  }
  return multiPolygon(
    Array.from(polygons.values(), (each) => polygon(each)),
    { layout },
  );
}
