import { featureOf, layerOf } from '../../../formats/layer.ts';
import type { Geometry } from '../../../geometry/types.ts';
import { type CoverageKind, type CoverageOptions, checkCoverage } from '../../../layers/coverage/check.ts';
import type { Findings } from '../../../layers/finding.ts';

export function check({
  name,
  geometries,
  ...options
}: { name: string; geometries: readonly (Geometry | null)[] } & CoverageOptions): Findings<CoverageKind> {
  return checkCoverage(layerOf(geometries.map(featureOf), { name }), options);
}
