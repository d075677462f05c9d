import { star } from '../../../algorithms/generate/shapes.ts';
import { featureOf, type Layer, layerOf } from '../../../formats/layer.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { dissolveLayer } from '../../../layers/coverage/dissolve.ts';
import { simplifyCoverage } from '../../../layers/coverage/simplify.ts';
import { type Condition, featuresNear, filterLayer } from '../../../layers/query/filter.ts';
import { findHolding, findHoldingOfPoints, type Holding, type HoldingOptions } from '../../../layers/query/holding.ts';
import type { ToDegrees } from '../../../layers/query/spatial-condition.ts';

async function toDegreesOf(layer: Layer, geometries: readonly Geometry[]): Promise<ToDegrees> {
  const { loadToDegrees } = await import('../../../layers/query/degrees.ts');
  return loadToDegrees(layer, ...geometries.map(({ srid }) => srid));
}

/** For each feature, whether it passes. */
export async function filter({
  layer,
  conditions,
  any,
}: {
  layer: Layer;
  conditions: Condition[];
  any: boolean;
}): Promise<Uint8Array> {
  const inMetres = conditions.flatMap((condition) =>
    'geometry' in condition && condition.metres ? [condition.geometry] : [],
  );
  const toDegrees = inMetres.length > 0 ? await toDegreesOf(layer, inMetres) : undefined;
  const passed = new Set(filterLayer(layer, conditions, { any, toDegrees }).features);
  return Uint8Array.from(layer.features, (feature) => +passed.has(feature));
}

export async function near({
  layer,
  geometry,
  metres,
}: {
  layer: Layer;
  geometry: Geometry;
  metres: number;
}): Promise<Layer> {
  return featuresNear(layer, geometry, metres, { toDegrees: await toDegreesOf(layer, [geometry]) });
}

export function hold({ layer, polygons, ...options }: { layer: Layer; polygons: Layer } & HoldingOptions): Holding {
  return findHolding(layer, polygons, options);
}

export function holdPoints({ xy, polygons }: { xy: Float64Array; polygons: Layer }): Holding {
  return findHoldingOfPoints(xy, polygons);
}

/** Joins made-up points while the user fills in the form. A first join spends two thirds of its time on being compiled. */
export function rehearseJoin(): void {
  const polygons = layerOf([100, 300, 500].map((arms) => featureOf(star(arms, { jitter: 0.5 }))));
  const xy = Float64Array.from({ length: 20_000 }, (_, i) => 50 + 60 * Math.sin(i * i));
  for (let round = 0; round < 3; round++) findHoldingOfPoints(xy, polygons);
}

export function dissolve({ layer, field }: { layer: Layer; field?: string }): Layer {
  return dissolveLayer(layer, field);
}

export function simplify({ layer, tolerance }: { layer: Layer; tolerance: number }): Layer {
  return simplifyCoverage(layer, tolerance);
}
