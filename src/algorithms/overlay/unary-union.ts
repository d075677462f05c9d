import { collect, emptyOfDimension } from '../../geometry/constructors.ts';
import { dimension } from '../../geometry/traversal.ts';
import type { Geometry, Layout, Primitive } from '../../geometry/types.ts';
import { type Components, componentsOf } from '../../kernel/components.ts';
import { Grid } from '../../kernel/noding/grid.ts';
import type { Precision } from '../../kernel/noding/noder.ts';
import { overlayPaths } from './path-overlay.ts';
import { overlayPoints } from './point-overlay.ts';
import { unitePolygons } from './polygon-union.ts';
import { type OverlayOptions, UNION } from './rule.ts';

const NOTHING: Components = { points: [], lines: [], polygons: [], pathVertices: 0 };
/** Up to this many polygons are snap-rounded as they stand, rather than after a union in full precision. */
const FEW_POLYGONS = 16;

/**
 * The union of all parts: areas are merged, lines are split where they meet, and what is covered by a higher dimension
 * goes. Slivers that a grid flattens are dropped. See `intersection` for empty and invalid input.
 */
export function unaryUnion(g: Geometry, options?: OverlayOptions): Geometry {
  return dissolve(g, Grid.of(options?.gridSize));
}

/** `unaryUnion` at any precision. */
export function dissolve(g: Geometry, precision: Precision): Geometry {
  const { layout, srid } = g;
  const parts = dissolveComponents(componentsOf(g), precision, layout);
  return parts.length > 0 ? collect(parts, { srid }) : emptyOfDimension(dimension(g), { layout, srid });
}

function dissolveComponents(given: Components, precision: Precision, layout: Layout): Primitive[] {
  const isPlain = precision === undefined && given.lines.length === 0;
  const unitesFirst = isPlain || given.polygons.length > FEW_POLYGONS;
  const source = unitesFirst ? { ...given, polygons: unitePolygons(given.polygons, layout) } : given;
  const job = { rule: UNION, precision, layout, keepsCollapsed: false, fillsGaps: false } as const;
  const parts: Primitive[] = isPlain ? source.polygons : overlayPaths(source, NOTHING, job);
  return given.points.length === 0 ? parts : parts.concat(overlayPoints(given, NOTHING, parts, job));
}
