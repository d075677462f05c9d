import { lineString, multiLineString } from '../../geometry/constructors.ts';
import { forEachSequence } from '../../geometry/traversal.ts';
import type { Geometry, LineString, MultiLineString } from '../../geometry/types.ts';
import { Graph } from '../../kernel/graph/graph.ts';
import { Tracer } from '../../kernel/graph/tracer.ts';
import { LineworkBuilder } from '../../kernel/linework.ts';
import { Grid } from '../../kernel/noding/grid.ts';
import { type Noding, nodeLinework, nodeMergingHairlines } from '../../kernel/noding/noder.ts';
import type { OverlayOptions } from '../overlay/rule.ts';

/**
 * The lines and rings of a geometry, split wherever they meet, with each shared stretch once. Points are ignored, so
 * the result may be empty. Any linework will do, but a NaN is refused.
 */
export function node(g: Geometry, options?: OverlayOptions): MultiLineString {
  const graph = new Graph(nodeGeometry(g, options).linework);
  const tracer = new Tracer(graph, g.layout, false);
  const lines: LineString[] = [];
  for (let h = 0; h < graph.halfCount; h += 2) lines.push(lineString(tracer.trace([h], 0, false)));
  return multiLineString(lines, { layout: g.layout, srid: g.srid });
}

/** The lines and rings of a geometry as noded paths. */
export function nodeGeometry(g: Geometry, options?: OverlayOptions): Noding {
  const paths = new LineworkBuilder(0, g.layout !== 'XY');
  forEachSequence(g, (coordinates, part) => {
    if (part.type !== 'Point') paths.addPath(coordinates, part.type === 'Polygon');
  });
  const grid = Grid.of(options?.gridSize);
  return grid ? nodeLinework(paths, grid) : nodeMergingHairlines(paths);
}
