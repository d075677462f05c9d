import { area } from '../algorithms/measure/area.ts';
import { makeValid, type RepairOptions } from '../algorithms/repair/make-valid.ts';
import type { ProblemKind } from '../algorithms/validity/problem.ts';
import { validate } from '../algorithms/validity/validate.ts';
import type { Layer } from '../formats/layer.ts';
import { primitives, vertexCount } from '../geometry/traversal.ts';
import type { Geometry, GeometryType } from '../geometry/types.ts';

/** What a repair may change. The area of an invalid shape is taken as it stands: the halves of a bow tie cancel. */
export interface ShapeFigures {
  readonly type: GeometryType;
  readonly area: number;
  readonly parts: number;
  readonly vertices: number;
}

/** What became of one invalid feature. */
export interface FeatureRepair {
  /** Its place in the layer, from 0. */
  readonly feature: number;
  /** The kinds of problem that it had. */
  readonly kinds: readonly ProblemKind[];
  readonly before: ShapeFigures;
  readonly after: ShapeFigures;
}

export interface LayerRepair {
  readonly layer: Layer;
  readonly repairs: readonly FeatureRepair[];
}

/**
 * The layer with every invalid geometry repaired, and what that changed. No feature is dropped: one of which nothing is
 * left gets an empty geometry. Attributes, valid features and rows without a shape stay as they are.
 */
export function repairLayer(
  layer: Layer,
  options: RepairOptions & { onProgress?(fraction: number): void } = {},
): LayerRepair {
  const repairs: FeatureRepair[] = [];
  const features = layer.features.map((feature, index) => {
    const repaired = feature.geometry && repairFeature(feature.geometry, index, options);
    options.onProgress?.((index + 1) / layer.features.length);
    if (!repaired) return feature;
    repairs.push(repaired.repair);
    return { ...feature, geometry: repaired.geometry };
  });
  return { layer: repairs.length === 0 ? layer : { ...layer, features }, repairs };
}

/** Undefined if the geometry is valid. */
export function repairFeature(
  g: Geometry,
  feature: number,
  options: RepairOptions,
): { geometry: Geometry; repair: FeatureRepair } | undefined {
  const kinds = [...new Set(validate(g).map(({ kind }) => kind))];
  if (kinds.length === 0) return undefined;
  const geometry = makeValid(g, options);
  return { geometry, repair: { feature, kinds, before: shapeFigures(g), after: shapeFigures(geometry) } };
}

export function shapeFigures(g: Geometry): ShapeFigures {
  return { type: g.type, area: area(g), parts: primitives(g).length, vertices: vertexCount(g) };
}

/** "Polygon to MultiPolygon, area 0 to 2, parts 1 to 2, vertices 5 to 8", leaving out what stayed. */
export function describeChange({ before, after }: Pick<FeatureRepair, 'before' | 'after'>): string {
  if (after.vertices === 0) return 'nothing is left of it';
  const changes = (['area', 'parts', 'vertices'] as const).flatMap((name) => {
    const [from, to] = [before[name], after[name]].map((value) => Number(value.toPrecision(12)));
    return from === to ? [] : [`${name} ${from} to ${to}`];
  });
  if (before.type !== after.type) changes.unshift(`${before.type} to ${after.type}`);
  return changes.join(', ') || 'the same area, parts and number of vertices';
}
