import { editGeometry } from '../../../../geometry/editor.ts';
import { sequence, sequenceLength, vertexAt } from '../../../../geometry/sequence.ts';
import type { Geometry, Position, Primitive, Sequence } from '../../../../geometry/types.ts';
import { repeatsStart } from '../../../canvas/vertices.ts';
import type { Site } from '../../../state/pointing.ts';
import { chooser, type VertexPlace, type VertexSet } from './sites.ts';

type SiteEdit = (coordinates: Sequence, chosen: VertexSet, owner: Primitive) => Sequence | null;

function editSites(g: Geometry, sites: readonly Site[], edit: SiteEdit): Geometry {
  const chosenIn = chooser(sites);
  return editGeometry(g, (coordinates, { part, ring, path }) => {
    const chosen = chosenIn(coordinates, part, ring, path);
    return chosen ? edit(coordinates, chosen, part) : coordinates;
  });
}

/** Gives some vertices another X and Y. Their Z and M, and all other vertices, stay bit for bit. */
export function moveVertices(g: Geometry, sites: readonly Site[], move: (x: number, y: number) => Position): Geometry {
  return editSites(g, sites, ({ values, dimension, layout }, chosen) => {
    const moved = values.slice();
    for (const vertex of chosen) {
      const i = vertex * dimension;
      const to = move(values[i], values[i + 1]);
      moved[i] = to[0];
      moved[i + 1] = to[1];
    }
    return sequence(moved, layout);
  });
}

/** Sets one ordinate of one vertex. A closed ring stays closed. */
export function setOrdinate(g: Geometry, { vertex, ...place }: VertexPlace, ordinate: number, value: number): Geometry {
  return editSites(g, [{ ...place, vertices: [vertex] }], ({ values, dimension, layout }, chosen) => {
    const changed = values.slice();
    for (const index of chosen) changed[index * dimension + ordinate] = value;
    return sequence(changed, layout);
  });
}

/** Puts a vertex after `vertex`. Its Z and M are those of the edge at the fraction `along` it. */
export function insertVertex(g: Geometry, { vertex, ...place }: VertexPlace, at: Position, along: number): Geometry {
  return editSites(g, [{ ...place, vertices: [vertex] }], (coordinates) => {
    const { values, dimension, layout } = coordinates;
    const [from, to] = [vertexAt(coordinates, vertex), vertexAt(coordinates, vertex + 1)];
    const split = (vertex + 1) * dimension;
    const longer = new Float64Array(values.length + dimension);
    longer.set(values.subarray(0, split));
    longer.set(
      from.map((start, k) => at[k] ?? (start === to[k] ? start : start + along * (to[k] - start))),
      split,
    );
    longer.set(values.subarray(split), split + dimension);
    return sequence(longer, layout);
  });
}

const FEWEST: Record<Primitive['type'], number> = { Point: 1, LineString: 2, LinearRing: 3, Polygon: 3 };

/**
 * Deletes vertices. A closed ring stays closed. A ring left with under three vertices, or a line with under two, goes
 * altogether, and a polygon goes with its shell.
 */
export function deleteVertices(g: Geometry, sites: readonly Site[]): Geometry {
  return editSites(g, sites, (coordinates, chosen, owner) => {
    if (chosen.size === sequenceLength(coordinates)) return null;
    const closed = repeatsStart(coordinates, owner);
    const last = sequenceLength(coordinates) - 1;
    const kept = Array.from(Array(last + 1).keys()).filter((vertex) => !chosen.has(vertex));
    if (closed && chosen.has(0) && kept.length > 0) kept.push(kept[0]);
    if (kept.length - Number(closed) < FEWEST[owner.type]) return null;
    return sequence(
      kept.flatMap((vertex) => vertexAt(coordinates, vertex)),
      coordinates.layout,
    );
  });
}
