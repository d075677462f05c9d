import { simplifyPreserveTopology } from '../../algorithms/simplify/simplify.ts';
import type { Layer } from '../../formats/layer.ts';
import { lineString, multiLineString } from '../../geometry/constructors.ts';
import { editGeometry } from '../../geometry/editor.ts';
import { closeSequence, hasM, hasZ, sequence } from '../../geometry/sequence.ts';
import { forEachSequence, vertexCount } from '../../geometry/traversal.ts';
import type { Layout, LineString, Sequence } from '../../geometry/types.ts';
import { Graph } from '../../kernel/graph/graph.ts';
import { Tracer } from '../../kernel/graph/tracer.ts';
import type { Linework } from '../../kernel/linework.ts';
import { nodeLinework } from '../../kernel/noding/noder.ts';
import { PointTable } from '../../kernel/point-table.ts';
import { derivedLayer } from '../columns.ts';
import { repairedForUse } from './repaired.ts';
import { ringsOf } from './rings.ts';

/**
 * Simplifies the polygons of a layer together. Each border is simplified once for both its sides, the places where three
 * meet stay, and no border passes another, so no gap or overlap opens. Invalid features are repaired first; lines and
 * points are left as they are.
 */
export function simplifyCoverage(layer: Layer, tolerance: number): Layer {
  const sound = repairedForUse(layer);
  const carriesZm = sound.features.some(({ geometry }) => geometry && geometry.layout !== 'XY');
  const { linework } = nodeLinework(ringsOf(sound, carriesZm).rings);
  const simplified = simplifyPreserveTopology(multiLineString(borders(new Graph(linework))), tolerance);
  const kept = new PointTable(vertexCount(simplified));
  forEachSequence(simplified, ({ values }) => {
    for (let i = 0; i < values.length; i += 2) kept.add(values[i], values[i + 1]);
  });
  let path = 0;
  const features = sound.features.map((feature) => ({
    ...feature,
    geometry:
      feature.geometry &&
      editGeometry(feature.geometry, (own, { part }) =>
        part.type === 'Polygon' ? keptOf(linework, path++, kept, own.layout) : own,
      ),
  }));
  // Only where polygons overlap can the rounding of their crossings have spoilt one.
  return derivedLayer(layer, { features: repairedForUse({ ...sound, features }).features, notes: sound.notes });
}

/** The stretches between the nodes where other than two edges meet, and the rings that have no such node. */
function borders(graph: Graph): LineString[] {
  const { halfCount, clockwise } = graph;
  const tracer = new Tracer(graph, 'XY', false);
  const passesThrough = (h: number): boolean => clockwise[h] !== h && clockwise[clockwise[h]] === h;
  const taken = new Uint8Array(halfCount >> 1);
  const lines: LineString[] = [];
  for (const mayStartAnywhere of [false, true]) {
    for (let first = 0; first < halfCount; first++) {
      if (taken[first >> 1] || (passesThrough(first) && !mayStartAnywhere)) continue;
      const walk: number[] = [];
      for (let h = first; h >= 0 && !taken[h >> 1]; h = passesThrough(h ^ 1) ? clockwise[h ^ 1] : -1) {
        taken[h >> 1] = 1;
        walk.push(h);
      }
      lines.push(lineString(tracer.trace(walk, 0, false)));
    }
  }
  return lines;
}

function keptOf({ xy, zm, starts }: Linework, path: number, kept: PointTable, layout: Layout): Sequence {
  const values: number[] = [];
  for (let v = starts[path]; v < starts[path + 1]; v++) {
    if (kept.find(xy[2 * v], xy[2 * v + 1]) < 0) continue;
    values.push(xy[2 * v], xy[2 * v + 1]);
    if (zm && hasZ(layout)) values.push(zm[2 * v]);
    if (zm && hasM(layout)) values.push(zm[2 * v + 1]);
  }
  return closeSequence(sequence(values, layout));
}
