import type { Layout, Polygon } from '../../geometry/types.ts';
import { bytes, ints } from '../memory.ts';
import { type Noding, nodeLinework } from '../noding/noder.ts';
import type { WeightedPaths } from '../weighted-paths.ts';
import { Faces } from './faces.ts';
import { Graph } from './graph.ts';
import { mergeFaces, regionPolygons } from './regions.ts';
import { Tracer } from './tracer.ts';

/**
 * The plane as cut up by noded paths. Every construction is this, a winding number for each face, and a rule for the
 * faces to keep. As windings are summed across edges, a ring that rounding turns inside out still counts rightly.
 */
export class Arrangement {
  readonly graph: Graph;
  readonly faces: Faces;
  readonly tracer: Tracer;

  constructor({ linework, tree }: Noding, layout: Layout, fillsGaps = false) {
    this.graph = new Graph(linework);
    this.faces = new Faces(this.graph, tree);
    this.tracer = new Tracer(this.graph, layout, fillsGaps);
  }

  /** The winding number of each face in the paths from `start` up to `end`, which together must be closed. */
  windings(weights: readonly number[], start = 0, end = weights.length): Int32Array {
    const { runHalf, runPath, halfCount } = this.graph;
    const rises = ints(halfCount >> 1);
    for (let run = 0; run < runHalf.length; run++) {
      const path = runPath[run];
      if (path >= start && path < end) rises[runHalf[run] >> 1] += runHalf[run] & 1 ? -weights[path] : weights[path];
    }
    return this.faces.windings(rises);
  }

  /** The kept faces, merged into valid polygons. */
  polygons(kept: Uint8Array): Polygon[] {
    return regionPolygons(this.graph, this.faces, mergeFaces(this.graph, this.faces, kept), this.tracer);
  }
}

/** The places whose winding number the rule accepts, as valid polygons. `pairs` is as for `nodeLinework`. */
export function fillPaths(
  paths: WeightedPaths,
  rule: (winding: number) => boolean,
  layout: Layout,
  pairs?: number[],
): Polygon[] {
  const arrangement = new Arrangement(nodeLinework(paths, undefined, pairs), layout);
  const windings = arrangement.windings(paths.weights);
  const kept = bytes(windings.length);
  for (let face = 1; face < kept.length; face++) if (rule(windings[face])) kept[face] = 1;
  return arrangement.polygons(kept);
}

export function isNonZero(winding: number): boolean {
  return winding !== 0;
}

export function isPositive(winding: number): boolean {
  return winding > 0;
}
