import { collect, emptyOfDimension } from '../../geometry/constructors.ts';
import { envelope } from '../../geometry/envelope.ts';
import { commonSrid } from '../../geometry/operands.ts';
import { mergeLayouts } from '../../geometry/sequence.ts';
import { dimension } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { componentsOf } from '../../kernel/components.ts';
import { Grid } from '../../kernel/noding/grid.ts';
import { overlayPaths } from './path-overlay.ts';
import { overlayPoints } from './point-overlay.ts';
import { flattenHeap } from './polygon-union.ts';
import { DIFFERENCE, INTERSECTION, type OverlayOptions, type Rule, SYM_DIFFERENCE, UNION } from './rule.ts';

/**
 * What is in both, with lines and points where they only touch. Like the other overlays it takes any types, always
 * gives a valid result, and gives an empty point, line or polygon for nothing. An invalid polygon stands for the
 * places that its rings wind round; a NaN is refused.
 */
export function intersection(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, INTERSECTION, options);
}

/** What is in either. Lines are split where they meet. See `intersection` for empty and invalid input. */
export function union(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, UNION, options);
}

/** What is in A but not in B, with its boundary. See `intersection` for empty and invalid input. */
export function difference(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, DIFFERENCE, options);
}

/** What is in one but not in both, with its boundary. See `intersection` for empty and invalid input. */
export function symDifference(a: Geometry, b: Geometry, options?: OverlayOptions): Geometry {
  return overlay(a, b, SYM_DIFFERENCE, options);
}

function overlay(a: Geometry, b: Geometry, rule: Rule, options: OverlayOptions | undefined): Geometry {
  const srid = commonSrid(a, b);
  const precision = Grid.of(options?.gridSize);
  const layout = mergeLayouts(a.layout, b.layout);
  const partsOfA = flattenHeap(componentsOf(a), a.layout);
  const partsOfB = flattenHeap(componentsOf(b), b.layout);
  // On a grid, far vertices can bend near edges; and for small operands the windows cost more than they save.
  const isWindowed = precision === undefined && partsOfA.pathVertices + partsOfB.pathVertices > 64;
  const job = {
    rule,
    precision,
    layout,
    keepsCollapsed: precision !== undefined || rule === INTERSECTION,
    fillsGaps: a.layout !== b.layout,
    windowA: isWindowed && rule === INTERSECTION ? envelope(b) : undefined,
    windowB: isWindowed && (rule === INTERSECTION || rule === DIFFERENCE) ? envelope(a) : undefined,
  };
  const parts = overlayPaths(partsOfA, partsOfB, job);
  if (partsOfA.points.length + partsOfB.points.length > 0) {
    for (const point of overlayPoints(partsOfA, partsOfB, parts, job)) parts.push(point);
  }
  if (parts.length > 0) return collect(parts, { srid });
  const other = rule === DIFFERENCE ? dimension(a) : dimension(b);
  return emptyOfDimension((rule === INTERSECTION ? Math.min : Math.max)(dimension(a), other), { layout, srid });
}
