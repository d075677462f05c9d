import type { Position } from '../../geometry/types.ts';
import type { Gap } from '../distance/gap.ts';
import { course, RADIANS, travel } from './ellipsoid.ts';

/** A piece of a geodesic, or a single place. It is short enough for the distance to a point to have one low on it. */
export type Arc = readonly [from: Position, to: Position];

/** Ends this many degrees apart, in longitude and latitude together, are under 2,000 km apart. */
const LONGEST_DEGREES = 17;
const LONGEST_METRES = 1_900_000;
/** Geodesics are computed to some 15 nanometres, so a gap under this is a touch. */
const TOUCH = 1e-7;

/** The arcs of a path. A single place gives one arc of no length. */
export function arcsOf(places: readonly Position[]): Arc[] {
  if (places.length === 1) return [[places[0], places[0]]];
  const arcs: Arc[] = [];
  for (let i = 1; i < places.length; i++) {
    const [start, end] = [places[i - 1], places[i]];
    let from = start;
    if (Math.abs(end[0] - start[0]) + Math.abs(end[1] - start[1]) > LONGEST_DEGREES) {
      const { distance, azimuth } = course(start, end);
      for (let step = 1, steps = Math.ceil(distance / LONGEST_METRES); step < steps; step++) {
        const { place } = travel(start, azimuth, (distance * step) / steps);
        arcs.push([from, place]);
        from = place;
      }
    }
    arcs.push([from, end]);
  }
  return arcs;
}

/** About how far a place is to the right of an arc's geodesic; negative on its left. */
export function offsetFrom([from, to]: Arc, place: Position): number {
  const { distance, azimuth } = course(from, place);
  return distance * Math.sin((azimuth - course(from, to).azimuth) * RADIANS);
}

/** The least gap between two arcs. */
export function arcGap(p: Arc, q: Arc): Gap {
  const gaps: Gap[] = [];
  for (const place of isPlace(p) ? [p[0]] : isPlace(q) ? [] : p) {
    const foot = nearestOnArc(q, place);
    gaps.push({ distance: course(place, foot).distance, ends: [place, foot] });
  }
  for (const place of isPlace(p) ? [] : isPlace(q) ? [q[0]] : q) {
    const foot = nearestOnArc(p, place);
    gaps.push({ distance: course(foot, place).distance, ends: [foot, place] });
  }
  const least = gaps.reduce((best, next) => (next.distance < best.distance ? next : best));
  // Arcs on opposite sides of the earth can straddle each other's geodesics without meeting.
  const mayCross = gaps.length === 4 && least.distance < LONGEST_METRES;
  const meeting = least.distance < TOUCH ? least.ends?.[0] : mayCross ? crossingOf(p, q) : undefined;
  return meeting ? { distance: 0, ends: [meeting, meeting] } : least;
}

function isPlace([from, to]: Arc): boolean {
  return from[0] === to[0] && from[1] === to[1];
}

function crossingOf(p: Arc, q: Arc): Position | undefined {
  // Ends that are in line with the other arc, to within rounding, either touch it or leave no crossing.
  const straddles = (arc: Arc, ends: Arc): boolean => {
    const [first, second] = ends.map((place) => offsetFrom(arc, place));
    return Math.min(first, second) < -TOUCH / 2 && Math.max(first, second) > TOUCH / 2;
  };
  if (!straddles(p, q) || !straddles(q, p)) return undefined;
  const sign = Math.sign(offsetFrom(q, p[0]));
  return whereZero(p, (place) => sign * offsetFrom(q, place));
}

/** The shortest way to a place leaves the arc at a right angle, unless it leaves from an end. */
function nearestOnArc(arc: Arc, target: Position): Position {
  if (isPlace(arc)) return arc[0];
  const ahead = (place: Position, heading: number): number => {
    const { distance, azimuth } = course(place, target);
    return distance * Math.cos((azimuth - heading) * RADIANS);
  };
  return (
    whereZero(arc, ahead) ?? (course(arc[0], target).distance <= course(arc[1], target).distance ? arc[0] : arc[1])
  );
}

/** Where on an arc a value falls through zero, by the Illinois method; undefined if it does not. */
function whereZero([from, to]: Arc, valueAt: (place: Position, heading: number) => number): Position | undefined {
  const { distance, azimuth } = course(from, to);
  let [low, high] = [0, distance];
  let [atLow, atHigh] = [valueAt(from, azimuth), valueAt(to, travel(from, azimuth, distance).azimuth)];
  if (!(atLow > 0 && atHigh < 0)) return undefined;
  for (let step = 0, lastSign = 0; ; step++) {
    const along = low + ((high - low) * atLow) / (atLow - atHigh);
    const reached = travel(from, azimuth, along);
    const value = valueAt(reached.place, reached.azimuth);
    if (Math.abs(value) < TOUCH / 10 || high - low < TOUCH || step === 60) return reached.place;
    const damping = Math.sign(value) === lastSign ? 0.5 : 1;
    if (value > 0) [low, atLow, atHigh] = [along, value, atHigh * damping];
    else [high, atHigh, atLow] = [along, value, atLow * damping];
    lastSign = Math.sign(value);
  }
}
