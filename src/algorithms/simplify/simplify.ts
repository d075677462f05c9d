import { requireAtLeast } from '../../geometry/bounds.ts';
import { editGeometry } from '../../geometry/editor.ts';
import type { Geometry } from '../../geometry/types.ts';
import { resolveConflicts } from './conflicts.ts';
import { editPaths, tidy } from './rebuild.ts';
import { Thinning } from './thinning.ts';

/**
 * Drops the vertices that are within `tolerance` of what remains (Douglas-Peucker). Lines keep their ends. Small rings
 * and empty parts go, and an area whose edges come to cross is repaired, so the result is always valid.
 */
export function simplify(g: Geometry, tolerance: number): Geometry {
  requireAtLeast('tolerance', tolerance, 0);
  const thinned = editPaths(g, (path, isRing) => {
    const thinning = new Thinning(path, tolerance).start(false);
    return (isRing ? thinning.dropStart(2) : thinning).result();
  });
  return tidy(g, thinned);
}

/**
 * Like `simplify`, but keeps every ring, and whatever vertices it takes for no edge to cross or pass over another part.
 * Empty parts go. The result is always valid: invalid input is simplified and then repaired.
 */
export function simplifyPreserveTopology(g: Geometry, tolerance: number): Geometry {
  requireAtLeast('tolerance', tolerance, 0);
  const cleaned = editPaths(g, (path) => path);
  const thinnings: Thinning[] = [];
  editGeometry(cleaned, (path, { part }) => {
    const thinning = new Thinning(path, tolerance).start(true);
    thinnings.push(part.type === 'Polygon' || part.type === 'LinearRing' ? thinning.dropStart(3) : thinning);
    return path;
  });
  resolveConflicts(thinnings);
  let next = 0;
  const thinned = editGeometry(cleaned, () => thinnings[next++].result());
  return tidy(g, thinned);
}
