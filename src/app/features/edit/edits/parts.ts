import {
  collect,
  collectAsMulti,
  geometryCollection,
  lineString,
  multiPolygon,
  point,
  polygon,
  withSrid,
} from '../../../../geometry/constructors.ts';
import { editGeometry } from '../../../../geometry/editor.ts';
import { isClosed, sequence, sequenceLength, vertexAt, withLayout } from '../../../../geometry/sequence.ts';
import { forEachPrimitive, isCollection, isEmpty } from '../../../../geometry/traversal.ts';
import type { Geometry, Layout, PartPath, Primitive, Sequence } from '../../../../geometry/types.ts';
import type { Site } from '../../../state/pointing.ts';
import { chooser, type VertexSet } from './sites.ts';

/** A drawing has no Z or M, so where the geometry has them it gets zeros. */
function inLayout(coordinates: Sequence, layout: Layout): Sequence {
  return withLayout(coordinates, layout, 0);
}

/** Adds a part at the end. A single geometry becomes a Multi one, or a collection if the types differ. */
export function addPart(g: Geometry, part: Geometry): Geometry {
  const fitted = editGeometry(part, (coordinates) => inLayout(coordinates, g.layout));
  const before = isCollection(g) ? g.parts : isEmpty(g) ? [] : [withSrid(g, undefined)];
  const gather = g.type === 'GeometryCollection' ? geometryCollection : collectAsMulti;
  return withSrid(gather([...before, fitted]), g.srid);
}

/** Adds a hole to the polygon that the path leads to. */
export function addHole(g: Geometry, [index, ...deeper]: PartPath, ring: Sequence): Geometry {
  const options = { srid: g.srid };
  if (g.type === 'Polygon') return polygon([...g.rings, inLayout(ring, g.layout)], options);
  if (g.type !== 'MultiPolygon' && g.type !== 'GeometryCollection') return g;
  const parts = g.parts.map((part, i) => (i === index ? addHole(part, deeper, ring) : part));
  if (g.type === 'GeometryCollection') return geometryCollection(parts, options);
  return multiPolygon(
    parts.filter((part) => part.type === 'Polygon'),
    options,
  );
}

/** The chosen vertices of a sequence, as a line for each run of them, or a point for one that stands alone. */
function runsOf(coordinates: Sequence, chosen: VertexSet): Primitive[] {
  const runs: number[][] = [];
  for (const vertex of [...chosen].sort((p, q) => p - q)) {
    if (!chosen.has(vertex - 1)) runs.push([]);
    runs[runs.length - 1].push(vertex);
  }
  const pack = (run: number[]): Sequence =>
    sequence(
      run.flatMap((vertex) => vertexAt(coordinates, vertex)),
      coordinates.layout,
    );
  // A run through the start of a closed ring is one run.
  const [first, last] = [runs[0], runs[runs.length - 1]];
  const wraps = runs.length > 1 && first[0] === 0 && last.at(-1) === sequenceLength(coordinates) - 1;
  const joined = wraps && isClosed(coordinates) ? [[...last.slice(0, -1), ...first], ...runs.slice(1, -1)] : runs;
  return joined.map((run) => (run.length === 1 ? point(pack(run)) : lineString(pack(run))));
}

/**
 * The sites as a geometry of their own. A shell takes its chosen holes along, a hole without its shell becomes a
 * polygon, and some of a ring's vertices become lines and points.
 */
export function extractSites(g: Geometry, sites: readonly Site[]): Geometry {
  const chosenIn = chooser(sites);
  const parts: Geometry[] = [];
  forEachPrimitive(g, (part, path) => {
    const whole: Sequence[] = [];
    const sequences = part.type === 'Polygon' ? part.rings : [part.coordinates];
    sequences.forEach((coordinates, ring) => {
      const chosen = chosenIn(coordinates, part, ring, path);
      if (chosen?.size === sequenceLength(coordinates)) whole.push(coordinates);
      else if (chosen) parts.push(...runsOf(coordinates, chosen));
    });
    if (whole.length === 0) return;
    if (part.type !== 'Polygon') parts.push(withSrid(part, undefined));
    else if (whole[0] === sequences[0]) parts.push(polygon(whole));
    else parts.push(...whole.map((ring) => polygon([ring])));
  });
  return withSrid(collect(parts), g.srid);
}
