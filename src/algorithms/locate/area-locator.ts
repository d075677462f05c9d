import type { Geometry } from '../../geometry/types.ts';
import { componentsOf } from '../../kernel/components.ts';
import { BOUNDARY, EXTERIOR, INTERIOR, type Location } from '../../kernel/ring-location.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { WindingLocator } from '../../kernel/winding-locator.ts';

/**
 * Locates points, exactly, in the polygons of a geometry; its lines and points are ignored. It builds an index once
 * it has been asked a few times. A point on any ring is on the boundary, even where polygons overlap.
 */
export class AreaLocator {
  private readonly locator: WindingLocator;

  constructor(g: Geometry) {
    const { polygons, pathVertices } = componentsOf(g);
    const paths = new WeightedPaths(pathVertices);
    paths.addPolygons(polygons);
    this.locator = new WindingLocator(paths, paths.weights);
  }

  locate(x: number, y: number): Location {
    const winding = this.locator.winding(x, y);
    return this.locator.touched ? BOUNDARY : winding === 0 ? EXTERIOR : INTERIOR;
  }
}
