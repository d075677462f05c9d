import type { Pass, Place } from './contacts.ts';
import type { Problem } from './problem.ts';
import { listText, positionText, type Report, sentence } from './report.ts';
import type { RingSet } from './ring-set.ts';
import { append } from './stretch-checks.ts';

/** A point where rings of one polygon touch, with one pass of each. */
interface Touch {
  readonly place: Place;
  readonly passes: readonly Pass[];
}

/**
 * Reports each closed chain of touches. Rings and the points where they touch form a graph, with a link from each point
 * to the rings through it; every independent cycle of that graph cuts off one piece of the interior. In the graph,
 * rings keep their numbers and touches are numbered after them.
 */
export function checkInterior(
  rings: RingSet,
  places: readonly Place[],
  misplaced: ReadonlySet<number>,
  report: Report,
): void {
  const touches = places.flatMap((place) => touchesAt(rings, place, misplaced));
  const ringCount = rings.sources.length;
  const links = new Map<number, number[]>();
  touches.forEach(({ passes }, i) => {
    for (const { ring } of passes) {
      append(links, ring, ringCount + i);
      append(links, ringCount + i, ring);
    }
  });
  const parent = new Map<number, number>();
  const done = new Set<number>();
  for (const root of links.keys()) {
    if (parent.has(root)) continue;
    parent.set(root, root);
    const queue = [root];
    for (const node of queue) {
      done.add(node);
      for (const next of links.get(node) ?? []) {
        if (!parent.has(next)) {
          parent.set(next, node);
          queue.push(next);
        } else if (!done.has(next)) {
          report.add(() => describe(rings, touches, cycleThrough(node, next, parent)));
        }
      }
    }
  }
}

function touchesAt(rings: RingSet, place: Place, misplaced: ReadonlySet<number>): Touch[] {
  const byPolygon = new Map<number, Pass[]>();
  const taken = new Set<number>();
  for (const pass of place.passes) {
    if (misplaced.has(pass.ring) || taken.has(pass.ring)) continue;
    const { polygon } = rings.sources[pass.ring];
    const entangled = rings.entangledWith(pass.ring);
    if (entangled && byPolygon.get(polygon)?.some(({ ring }) => entangled.has(ring))) continue;
    taken.add(pass.ring);
    append(byPolygon, polygon, pass);
  }
  return [...byPolygon.values()].filter((passes) => passes.length > 1).map((passes) => ({ place, passes }));
}

/** The cycle that a link closes in a breadth-first tree. The graph is bipartite, so `deeper` is one level down. */
function cycleThrough(node: number, deeper: number, parent: ReadonlyMap<number, number>): number[] {
  const up = [node];
  const down = [deeper];
  for (let a = node, b = parent.get(deeper) ?? node; a !== b; ) {
    down.push(b);
    a = parent.get(a) ?? a;
    b = parent.get(b) ?? b;
    up.push(a);
  }
  return up.reverse().concat(down);
}

function describe(rings: RingSet, all: readonly Touch[], cycle: readonly number[]): Problem {
  const ringCount = rings.sources.length;
  const members = new Set(cycle.filter((node) => node < ringCount).sort((a, b) => a - b));
  const chain = cycle.filter((node) => node >= ringCount).map((node) => all[node - ringCount]);
  const touches = chain.map(({ place }) => place.at);
  const passes = chain.flatMap((touch) => touch.passes.filter(({ ring }) => members.has(ring)));
  return {
    kind: 'disconnected-interior',
    at: touches[0],
    message: sentence(
      `${listText([...members].map((ring) => rings.name(ring)))} touch at ${listText(touches.map(positionText))}, ` +
        'which cuts off a piece of the interior',
    ),
    sites: rings.sitesOf(passes.flatMap(({ arrives, leaves }) => [arrives, leaves])),
    touches,
  };
}
