import { geometryCollection, lineString, multiPolygon, polygon } from '../../geometry/constructors.ts';
import type { Layout, Polygon, Primitive, Sequence } from '../../geometry/types.ts';
import { componentsOf } from '../../kernel/components.ts';
import { difference } from '../overlay/overlay.ts';
import { unitePolygons } from '../overlay/polygon-union.ts';
import { prepare } from '../relate/prepared.ts';
import { isValid } from '../validity/validate.ts';

/**
 * Shells minus holes. Each ring stands for all that it winds round; a hole that does not meet its shell is taken for a
 * part of its own; and the parts are united. The rings are closed and finite. A flat shell is given as a line.
 */
export function repairByStructure(polygons: readonly Polygon[], layout: Layout): Primitive[] {
  const areas: Polygon[] = [];
  const flat: Primitive[] = [];
  const fill = (ring: Sequence): Polygon[] => {
    const simple = polygon([ring]);
    return ring.values.length === 0 ? [] : isValid(simple) ? [simple] : unitePolygons([simple], layout);
  };
  for (const part of polygons) {
    if (isValid(part)) {
      areas.push(...componentsOf(part).polygons);
      continue;
    }
    const shell = multiPolygon(fill(part.rings[0]), { layout });
    if (shell.parts.length === 0) flat.push(lineString(part.rings[0]));
    const target = prepare(shell);
    const holes: Polygon[] = [];
    for (const pieces of part.rings.slice(1).map(fill)) {
      const into = target.intersects(multiPolygon(pieces)) ? holes : areas;
      for (const piece of pieces) into.push(piece);
    }
    const rest =
      holes.length === 0 ? shell : difference(shell, geometryCollection(unitePolygons(holes, layout), { layout }));
    for (const piece of componentsOf(rest).polygons) areas.push(piece);
  }
  return [...(isValid(multiPolygon(areas)) ? areas : unitePolygons(areas, layout)), ...flat];
}
