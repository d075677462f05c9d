import { polygon } from '../../geometry/constructors.ts';
import { sequence, withLayout } from '../../geometry/sequence.ts';
import type { Layout, Polygon, Position } from '../../geometry/types.ts';
import { fillPaths } from '../../kernel/graph/arrangement.ts';
import { WeightedPaths } from '../../kernel/weighted-paths.ts';
import { arcsOf } from './arc.ts';
import { course, eastward, travel, wrapLongitude } from './ellipsoid.ts';
import { holdsNorthPole } from './locator.ts';

// From paths on the ellipsoid to shapes on the flat map, which runs from -180 to 180 and has a pole for its top edge.

/** Longitude, latitude, and any Z and M. */
export type Vertex = readonly number[];

const WORLD = sequence([-180, -90, 180, -90, 180, 90, -180, 90]);

const placeOf = (vertex: Vertex): Position => [vertex[0], vertex[1]];
const movedTo = (vertex: Vertex, x: number, y: number): Vertex => [x, y, ...vertex.slice(2)];

/** The pieces of a path on the map: one ends at a side where the next starts at the other. Some may have no length. */
export function cutAtAntimeridian(path: readonly Vertex[]): Vertex[][] {
  const vertices = viaPoles(path);
  let x = vertices[0][0] === 180 ? 180 : wrapLongitude(vertices[0][0]);
  const pieces = [[movedTo(vertices[0], x, vertices[0][1])]];
  for (let i = 1; i < vertices.length; i++) {
    const [from, to] = [vertices[i - 1], vertices[i]];
    const step = eastward(from[0], to[0]);
    const wrapped = wrapLongitude(to[0]);
    const next = step === 0 ? x : wrapped === -180 && step > 0 ? 180 : wrapped;
    if (step * (next - x) < 0) {
      const side = 180 * Math.sign(step);
      const crossing = x === side ? from : antimeridianCrossing(from, to);
      if (x !== side) pieces[pieces.length - 1].push(movedTo(crossing, side, crossing[1]));
      pieces.push([movedTo(crossing, -side, crossing[1])]);
    }
    x = next;
    pieces[pieces.length - 1].push(movedTo(to, x, to[1]));
  }
  return pieces;
}

/** A geodesic reaches a pole along a meridian, and changes its longitude only there. */
function viaPoles(path: readonly Vertex[]): Vertex[] {
  const vertices = [path[0]];
  for (let i = 1; i < path.length; i++) {
    const [from, to] = [path[i - 1], path[i]];
    const step = Math.abs(eastward(from[0], to[0]));
    const pole = [from[1], to[1]].find((latitude) => Math.abs(latitude) === 90) ?? (from[1] + to[1] < 0 ? -90 : 90);
    if (step === 180 || (step > 0 && (from[1] === pole || to[1] === pole))) {
      if (from[1] !== pole) vertices.push(movedTo(from, from[0], pole));
      if (to[1] !== pole) vertices.push(movedTo(to, to[0], pole));
    }
    vertices.push(to);
  }
  return vertices;
}

function antimeridianCrossing(from: Vertex, to: Vertex): Vertex {
  const { distance, azimuth } = course(placeOf(from), placeOf(to));
  const needed = Math.abs(eastward(from[0], 180));
  let [low, high, latitude] = [0, 1, from[1]];
  while (distance > 0 && high - low > Number.EPSILON) {
    const { place } = travel(placeOf(from), azimuth, (distance * (low + high)) / 2);
    if (Math.abs(eastward(from[0], place[0])) < needed) low = (low + high) / 2;
    else high = (low + high) / 2;
    latitude = place[1];
  }
  return from.map((value, k) => (k === 1 ? latitude : value + low * (to[k] - value)));
}

/**
 * The polygons on the map for closed rings on the ellipsoid, each of which encloses its smaller side. The pieces of a
 * ring are joined by way of the map's bottom edge, which leaves the number of edges due north of any place as it was.
 */
export function polygonsOnMap(rings: readonly (readonly Vertex[])[], layout: Layout): Polygon[] {
  const cut = rings.map(cutAtAntimeridian);
  const roundPole = rings.filter((ring) => holdsNorthPole(arcsOf(ring.map(placeOf)))).length;
  if (roundPole === 0 && cut.every(([first, second]) => !second && first[0][0] === first[first.length - 1][0])) {
    return [polygon(cut.flat(), { layout })];
  }
  const paths = new WeightedPaths(0, layout !== 'XY');
  for (const pieces of cut) {
    const joined = pieces.flatMap((piece, i) => {
      const [end, start] = [piece[piece.length - 1], pieces[(i + 1) % pieces.length][0]];
      return end[0] === start[0] ? piece : [...piece, movedTo(end, end[0], -90), movedTo(start, start[0], -90)];
    });
    paths.addPolygons([polygon([joined], { layout })]);
  }
  if (roundPole % 2 === 1) paths.addPolygons([polygon([withLayout(WORLD, layout)])]);
  return fillPaths(paths, (winding) => winding % 2 !== 0, layout);
}
