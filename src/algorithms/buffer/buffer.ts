import { collect, multiPolygon, polygon } from '../../geometry/constructors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { closeSequence, withLayout } from '../../geometry/sequence.ts';
import type { Geometry, Polygon } from '../../geometry/types.ts';
import { type Components, componentsOf, moves } from '../../kernel/components.ts';
import { fillPaths, isPositive } from '../../kernel/graph/arrangement.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { uniteCurves, unitePolygons, uniteUntangledCurves, untangledPairs } from '../overlay/polygon-union.ts';
import { isValid } from '../validity/validate.ts';
import { Curves } from './curves.ts';
import { growInPieces, piecesOfSides, shrinkInPieces } from './pieces.ts';
import { type BufferOptions, type Style, styleOf } from './style.ts';

/**
 * The places within a distance of the geometry or, for a negative distance, those of its polygons that are at least
 * that far inside. The result is a valid Polygon or MultiPolygon in XY, empty if nothing is left. An invalid polygon
 * stands for all that its rings wind round, except at distance 0, which as in other engines keeps only what winds the
 * way of the shell: half of a bow tie. A NaN is refused.
 */
export function buffer(g: Geometry, distance: number, options?: BufferOptions): Geometry {
  const style = styleOf(distance, options);
  requireFiniteVertices(g);
  const components = componentsOf(g);
  const parts = distance === 0 ? positiveAreas(components) : offset(components, distance, style);
  return parts.length === 0 ? polygon([], { srid: g.srid }) : collect(parts, { srid: g.srid });
}

function positiveAreas({ polygons, pathVertices }: Components): Polygon[] {
  const paths = new WeightedPaths(pathVertices);
  paths.addPolygons(polygons);
  return fillPaths(paths, isPositive, 'XY');
}

function offset({ points, lines, polygons }: Components, distance: number, style: Style): Polygon[] {
  const curves = new Curves(style);
  const isSound = isValid(multiPolygon(polygons));
  const areas = isSound ? polygons : unitePolygons(polygons, 'XY');
  const sided = style.singleSided ? lines : [];
  const sides = sided.map((line) => curves.ofSide(line, distance > 0));
  if (distance < 0) {
    const shrunk = shrink(areas, curves, style);
    if (sides.length === 0) return shrunk;
    const rest = shrunk.map(({ rings }) => [...rings]);
    return uniteUntangledCurves(sides.concat(rest)) ?? uniteCurves(piecesOfSides(sided, style, false).concat(rest));
  }
  const paths = style.singleSided ? [] : [...lines];
  const spots = [...points];
  // Spikes and flat rings enclose nothing, but they are part of the geometry all the same.
  for (const { rings } of isSound ? [] : polygons.filter((part) => !isValid(part))) {
    for (const ring of rings.filter(({ values }) => values.length > 0)) {
      if (moves(ring)) paths.push(closeSequence(withLayout(ring, 'XY')));
      else spots.push(ring);
    }
  }
  const dots = spots.map((spot) => curves.ofPoint(spot)).filter((group) => group.length > 0);
  const groups = sides
    .concat(
      dots,
      paths.map((path) => curves.ofLine(path)),
      areas.map((area) => curves.ofPolygon(area, false)),
    )
    .filter((group) => group.length > 0);
  return (
    uniteUntangledCurves(groups) ?? growInPieces(piecesOfSides(sided, style, true).concat(dots), paths, areas, style)
  );
}

function shrink(areas: readonly Polygon[], curves: Curves, style: Style): Polygon[] {
  const paths = new WeightedPaths(0);
  for (const area of areas) paths.addCurves(curves.ofPolygon(area, true), -1);
  const pairs = untangledPairs(paths);
  return pairs ? fillPaths(paths, isPositive, 'XY', pairs) : shrinkInPieces(areas, style);
}
