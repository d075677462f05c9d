import type { Problem } from '../../../algorithms/validity/problem.ts';
import type { Geometry, Position } from '../../../geometry/types.ts';
import { orient } from '../../../kernel/orientation.ts';
import { ulp } from '../../canvas/camera.ts';
import { endsOf } from '../../canvas/edges.ts';
import { sequenceAt } from '../../canvas/vertices.ts';
import type { Site } from '../../state/pointing.ts';

/** With more places than this, a problem's sites are taken as they are. */
const MOST_PLACES = 50;

/** Whether an edge passes through a place, which as a crossing may have been rounded. */
function passes([[x0, y0], [x1, y1]]: readonly Position[], [x, y]: Position): boolean {
  if (x < Math.min(x0, x1) || x > Math.max(x0, x1) || y < Math.min(y0, y1) || y > Math.max(y0, y1)) return false;
  const slack = 4 * ulp(Math.max(Math.abs(x0), Math.abs(x1), Math.abs(y0), Math.abs(y1)));
  return !(Math.abs(orient(x0, y0, x1, y1, x, y)) > slack * Math.hypot(x1 - x0, y1 - y0));
}

/**
 * A problem's sites, cut into runs of edges that are truly at fault. A site lists vertices, so that a bow tie's edges
 * 0–1 and 2–3 would otherwise take the innocent 1–2 along.
 */
export function faultySites(g: Geometry, { kind, at, sites, stretch = [], touches = [] }: Problem): readonly Site[] {
  const places = [at, ...touches, ...stretch.flat()];
  if (kind === 'invalid-coordinate' || kind === 'too-few-points' || places.length > MOST_PLACES) return sites;
  return sites.flatMap((site) => {
    const coordinates = sequenceAt(g, site);
    const runs: number[][] = [[]];
    site.vertices.forEach((vertex, i) => {
      const edge = coordinates && site.vertices[i - 1] === vertex - 1 && endsOf({ coordinates, index: vertex - 1 });
      if (edge && !places.some((place) => passes(edge, place))) runs.push([]);
      runs[runs.length - 1].push(vertex);
    });
    return runs.map((vertices) => ({ ...site, vertices }));
  });
}
