import type { Layer } from '../../formats/layer.ts';
import { findHolding } from './holding.ts';
import { type CountOptions, type JoinOptions, withCounts, withTags } from './join-columns.ts';

export type { CountOptions, JoinOptions };

/**
 * Each feature with the attributes of the polygon that holds it, or nulls. A point on a border belongs to the first
 * polygon there, and so does a feature in several; the notes say how many were. Different SRIDs are refused.
 */
export function spatialJoin(layer: Layer, polygons: Layer, options: JoinOptions = {}): Layer {
  return withTags(layer, polygons, findHolding(layer, polygons, options), options);
}

/** The polygons, with a new column for how many features each holds. A point on a border is counted once. */
export function countPerPolygon(polygons: Layer, layer: Layer, options: CountOptions = {}): Layer {
  return withCounts(polygons, findHolding(layer, polygons, options), options);
}
