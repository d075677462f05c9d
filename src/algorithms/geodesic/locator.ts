import Flatbush from 'flatbush';
import { closeSequence } from '../../geometry/sequence.ts';
import type { Polygon, Position } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import { type Arc, arcsOf, offsetFrom } from './arc.ts';
import { areaToEquator, eastward, HEMISPHERE_AREA, wrapLongitude } from './ellipsoid.ts';

/** An arc that runs east from the meridian `west` up to the meridian `east`, without passing the antimeridian. */
interface Span {
  readonly arc: Arc;
  readonly polygon: number;
  readonly west: number;
  readonly east: number;
  /** The arc keeps between these latitudes. */
  readonly south: number;
  readonly north: number;
}

/** Whether the north pole is on the smaller side of a closed chain of arcs. */
export function holdsNorthPole(ring: readonly Arc[]): boolean {
  let [turn, west, east] = [0, 0, 0];
  for (const [from, to] of ring) {
    turn += eastward(from[0], to[0]);
    west = Math.min(west, turn);
    east = Math.max(east, turn);
  }
  // Between two meridians that close there is less than half of the earth.
  if (east - west < 179) return false;
  const area = ring.reduce((sum, [from, to]) => sum + areaToEquator(from, to), 0);
  return Math.abs(turn) > 180 ? area * turn > 0 : Math.abs(area) > HEMISPHERE_AREA;
}

/** Tells whether a place is in any of some polygons with geodesic edges, by counting the edges due north of it. */
export function polygonLocator(polygons: readonly Polygon[]): (place: Position) => boolean {
  const spans: Span[] = [];
  const roundPole = new Set<number>();
  for (const [polygon, { rings }] of polygons.entries()) {
    for (const ring of rings) {
      const arcs = arcsOf(positionsOf(closeSequence(ring)));
      if (holdsNorthPole(arcs)) toggle(roundPole, polygon);
      for (const arc of arcs) spans.push(...spansOf(arc, polygon));
    }
  }
  if (spans.length === 0) return () => false;
  const index = new Flatbush(spans.length);
  for (const { west, south, east, north } of spans) index.add(west, south, east, north);
  index.finish();
  return (place) => {
    const longitude = wrapLongitude(place[0]);
    const holding = new Set(roundPole);
    for (const i of index.search(longitude, place[1], longitude, 90)) {
      const { arc, polygon, east, south } = spans[i];
      if (longitude < east && (place[1] < south || offsetFrom(arc, place) > 0)) toggle(holding, polygon);
    }
    return holding.size > 0;
  };
}

function toggle(set: Set<number>, member: number): void {
  if (!set.delete(member)) set.add(member);
}

function spansOf([from, to]: Arc, polygon: number): Span[] {
  const step = eastward(from[0], to[0]);
  if (step === 0) return [];
  const arc: Arc = step > 0 ? [from, to] : [to, from];
  const [west, east] = arc.map(([longitude]) => wrapLongitude(longitude));
  // An arc bulges towards a pole by less than half of its length.
  const fromPole = 90 - Math.min(Math.abs(from[1]), Math.abs(to[1]));
  const bulge = Math.min(0.51 * Math.abs(step), fromPole);
  const band = { arc, polygon, south: Math.min(from[1], to[1]) - bulge, north: Math.max(from[1], to[1]) + bulge };
  if (west <= east) return [{ ...band, west, east }];
  return [
    { ...band, west, east: 180 },
    { ...band, west: -180, east },
  ];
}
