import type { Layer } from '../../formats/layer.ts';
import { envelope } from '../../geometry/envelope.ts';
import { TopobenchError } from '../../geometry/errors.ts';
import { requireFiniteVertices } from '../../geometry/operands.ts';
import { isEmpty } from '../../geometry/traversal.ts';
import type { Geometry } from '../../geometry/types.ts';
import { naming } from '../naming.ts';
import { forEachGroup, placesOf } from './point-groups.ts';
import { PolygonIndex } from './polygon-index.ts';

/** A group of points near more polygons than this looks for those of each point. */
const FEW_POLYGONS = 12;

export interface HoldingOptions {
  /** Count a feature that only reaches into a polygon. By default the polygon must cover all of it. */
  readonly partly?: boolean;
}

/** Which polygons hold which features. */
export interface Holding {
  /** For each feature, the first polygon that holds it, or -1. */
  readonly first: Int32Array;
  /** For each polygon, how many features it holds. */
  readonly counts: Uint32Array;
  /** How many features are held by more than one. */
  readonly shared: number;
}

class Tally {
  readonly first: Int32Array;
  readonly counts: Uint32Array;
  shared = 0;

  constructor(features: number, polygons: Layer) {
    this.first = new Int32Array(features).fill(-1);
    this.counts = new Uint32Array(polygons.features.length);
  }

  addOne(feature: number, polygon: number): void {
    this.counts[polygon]++;
    if (this.first[feature] < 0) this.first[feature] = polygon;
  }

  add(feature: number, holders: readonly number[]): void {
    for (const polygon of holders) this.addOne(feature, polygon);
    if (holders.length > 1) this.shared++;
  }
}

function holdersOfPoint(x: number, y: number, index: PolygonIndex): number[] {
  const reached: number[] = [];
  for (const polygon of index.near(x, y, x, y)) if (index.shape(polygon).intersectsXY(x, y)) reached.push(polygon);
  if (reached.length < 2) return reached;
  const inside = reached.filter((polygon) => index.shape(polygon).containsXY(x, y));
  return inside.length > 0 ? inside : reached.slice(0, 1);
}

function holdersOf(g: Geometry, index: PolygonIndex, partly: boolean): number[] {
  if (g.type === 'Point' && Number.isFinite(g.coordinates.values[0] + g.coordinates.values[1])) {
    return holdersOfPoint(g.coordinates.values[0], g.coordinates.values[1], index);
  }
  requireFiniteVertices(g);
  const { minX, minY, maxX, maxY } = envelope(g);
  return index
    .near(minX, minY, maxX, maxY)
    .filter((polygon) => index.shape(polygon)[partly ? 'intersects' : 'covers'](g));
}

export function requireSameSrid(layer: Layer, polygons: Layer): void {
  if (layer.srid !== undefined && polygons.srid !== undefined && layer.srid !== polygons.srid) {
    throw new TopobenchError(
      `${layer.name} has SRID ${layer.srid}, but ${polygons.name} has ${polygons.srid}. Reproject one of them first.`,
    );
  }
}

export function findHolding(layer: Layer, polygons: Layer, { partly = false }: HoldingOptions): Holding {
  requireSameSrid(layer, polygons);
  const xy = placesOf(layer);
  if (xy) return findHoldingOfPoints(xy, polygons);
  const index = new PolygonIndex(polygons);
  const holdersIn = naming(layer, ({ geometry }) =>
    geometry && !isEmpty(geometry) ? holdersOf(geometry, index, partly) : [],
  );
  const tally = new Tally(layer.features.length, polygons);
  for (const [i, feature] of layer.features.entries()) tally.add(i, holdersIn(feature, i));
  return tally;
}

/** The same for points given as X and Y by turns. NaN stands for a row without a shape. */
export function findHoldingOfPoints(xy: Float64Array, polygons: Layer): Holding {
  const index = new PolygonIndex(polygons);
  const tally = new Tally(xy.length / 2, polygons);
  forEachGroup(xy, (points, { minX, minY, maxX, maxY }) => {
    const nearAll = index.near(minX, minY, maxX, maxY);
    for (let i = 0; i < points.length && nearAll.length > 0; i++) {
      const x = xy[2 * points[i]];
      const y = xy[2 * points[i] + 1];
      const near = nearAll.length > FEW_POLYGONS ? index.near(x, y, x, y) : nearAll;
      let reached = 0;
      let last = -1;
      for (let k = 0; k < near.length; k++) {
        if (!index.shape(near[k]).intersectsXY(x, y)) continue;
        reached++;
        last = near[k];
      }
      if (reached === 1) tally.addOne(points[i], last);
      else if (reached > 1) tally.add(points[i], holdersOfPoint(x, y, index));
    }
  });
  return tally;
}

/** The holding of a whole layer, from those of its shares in order. */
export function joinHoldings(shares: readonly Holding[]): Holding {
  const first = new Int32Array(shares.reduce((count, share) => count + share.first.length, 0));
  let filled = 0;
  for (const share of shares) {
    first.set(share.first, filled);
    filled += share.first.length;
  }
  return {
    first,
    counts: shares[0].counts.map((_, polygon) => shares.reduce((count, share) => count + share.counts[polygon], 0)),
    shared: shares.reduce((count, share) => count + share.shared, 0),
  };
}
