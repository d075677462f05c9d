import TinyQueue from 'tinyqueue';
import { commonSrid } from '../../geometry/operands.ts';
import { closeSequence } from '../../geometry/sequence.ts';
import { primitives } from '../../geometry/traversal.ts';
import type { Geometry, Polygon, Position } from '../../geometry/types.ts';
import { positionsOf } from '../../geometry/vertices.ts';
import type { Gap } from '../distance/gap.ts';
import { type Arc, arcGap, arcsOf } from './arc.ts';
import { Cap } from './cap.ts';
import { course, requireLonLat } from './ellipsoid.ts';
import { polygonLocator } from './locator.ts';

/**
 * The least distance in metres on WGS 84 between any two points of the geometries, whose X and Y must be longitude and
 * latitude. Edges are geodesics, and a ring encloses its smaller side. 0 if they meet, or if either is empty.
 */
export function geodesicDistance(a: Geometry, b: Geometry): number {
  return geodesicGap(a, b).distance;
}

export function geodesicGap(a: Geometry, b: Geometry): Gap {
  commonSrid(a, b);
  const gap = leastGap(new Shape(a), new Shape(b), Infinity);
  return gap.ends ? gap : { distance: 0 };
}

/** Measures many geometries against one, which is indexed once. Infinity if either is empty, or beyond `limit` metres. */
export function geodesicDistanceTo(g: Geometry): (other: Geometry, limit?: number) => number {
  const target = new Shape(g);
  return (other, limit = Infinity) => {
    commonSrid(g, other);
    return leastGap(new Shape(other), target, limit).distance;
  };
}

class Shape {
  /** The first vertex of each part. */
  readonly starts: Position[] = [];
  readonly arcs: Arc[] = [];
  private readonly polygons: Polygon[] = [];
  private locator: ((place: Position) => boolean) | undefined;
  private root: Cap | undefined;

  constructor(g: Geometry) {
    requireLonLat(g);
    for (const part of primitives(g)) {
      const first = this.arcs.length;
      for (const path of part.type === 'Polygon' ? part.rings.map(closeSequence) : [part.coordinates]) {
        for (const arc of arcsOf(positionsOf(path))) this.arcs.push(arc);
      }
      this.starts.push(this.arcs[first][0]);
      if (part.type === 'Polygon') this.polygons.push(part);
    }
  }

  get isPlace(): boolean {
    return this.arcs.length === 1 && this.arcs[0][0] === this.arcs[0][1];
  }

  get cap(): Cap {
    this.root ??= Cap.round(this.arcs);
    return this.root;
  }

  holds(place: Position): boolean {
    if (this.polygons.length === 0) return false;
    this.locator ??= polygonLocator(this.polygons);
    return this.locator(place);
  }
}

function leastGap(a: Shape, b: Shape, limit: number): Gap {
  let best: Gap = { distance: Infinity };
  if (a.arcs.length === 0 || b.arcs.length === 0) return best;
  if (a.isPlace && b.isPlace) {
    const { distance } = course(a.starts[0], b.starts[0]);
    return distance <= limit ? { distance, ends: [a.starts[0], b.starts[0]] } : best;
  }
  const inside = a.starts.find((place) => b.holds(place)) ?? b.starts.find((place) => a.holds(place));
  if (inside) return { distance: 0, ends: [inside, inside] };
  // The pair that may be nearest comes first; among those that overlap, the smallest, which soonest shows a crossing.
  const pair = (p: Cap, q: Cap) => ({ p, q, gap: p.gapTo(q), size: Math.min(p.radius + q.radius, 1e9) });
  const pending = new TinyQueue([pair(a.cap, b.cap)], (s, t) => s.gap - t.gap || s.size - t.size);
  for (let next = pending.pop(); next && best.distance > 0; next = pending.pop()) {
    const { p, q, gap } = next;
    if (gap > Math.min(limit, best.distance)) break;
    if (p.arc && q.arc) {
      const found = arcGap(p.arc, q.arc);
      if (found.distance <= limit && found.distance < best.distance) best = found;
      continue;
    }
    if (q.arc || (!p.arc && p.radius >= q.radius)) for (const half of p.split(gap)) pending.push(pair(half, q));
    else for (const half of q.split(gap)) pending.push(pair(p, half));
  }
  return best;
}
